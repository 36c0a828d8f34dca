package org.example.repdens.core.steps.input;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

import org.example.repdens.core.family.Qualifier;
import org.example.repdens.core.family.Qualifiers;
import org.example.repdens.core.table.Column;
import org.example.repdens.core.text.Words;

/** Finds the qualifiers that the user has named, and takes the others from the step before, by name. */
final class QualifierFinder {

    private final ColumnFinder finder;
    private final ColumnChoice choice;
    private final Set<String> statusColumns = new HashSet<>();

    /** Gives the named ones their roles. */
    QualifierFinder(ColumnFinder finder, ColumnChoice choice) {
        this.finder = finder;
        this.choice = choice;
        choice.qualifiers().columns().forEach((role, source) -> take(role, source.column()));
    }

    private void take(Qualifier role, String name) {
        if (!role.placesValue()) {
            finder.namedNumeric(name, role.word());
        } else if (!role.isStatus() || statusColumns.add(name)) {
            finder.named(name, role.word());
        }
    }

    /** @param whose as it reads before the name of a column that the step before used */
    Qualifiers following(Qualifiers usual, String whose) {
        Qualifiers found = choice.qualifiers().withMissingWords(usual.missingWords()).withUnit(usual.unit());
        Set<String> notes = new LinkedHashSet<>();
        for (Qualifier role : usual.columns().keySet()) {
            Qualifiers.Source source = usual.columns().get(role);
            Optional<Column> column = finder.spelled(source.column());
            String name = column.map(Column::name).orElse(source.column());
            String before = whose + " " + Words.quoted(source.column()) + " as the " + role.word() + " column";
            Optional<String> chosen = choice.qualifiers().column(role);
            if (chosen.isPresent()) {
                column.ifPresent(present -> finder.compare(List.of(finder.existing(chosen.get(), role.word())),
                    List.of(name), role.word(), whose));
            } else if (column.isEmpty()) {
                if (!role.placesValue() || choice.qualifiers().only(Qualifier::placesValue).columns().isEmpty()) {
                    notes.add("The table lacks " + Words.quoted(name) + ", so " + without(role) + "; " + before
                        + ". If it has another name here, choose that column.");
                }
            } else if (!finder.isFree(column.get()) && !(role.isStatus() && statusColumns.contains(name))) {
                notes.add("The column " + Words.quoted(name) + " has another role here, but " + before + ". "
                    + (role.placesValue() ? "Check that this is what you want."
                        : "Counts make a group larger, and survey weights do not."));
            } else if (choice.follows()) {
                take(role, name);
                found = found.with(role, new Qualifiers.Source(name, source.cell()));
            } else {
                finder.explain(column.get());
                notes.add("The column " + Words.quoted(name) + " is ignored, so " + without(role) + "; " + before
                    + ". Choose it here too, or let the columns follow.");
            }
        }
        notes.forEach(finder::note);
        return found;
    }

    private static String without(Qualifier role) {
        return role == Qualifier.COUNT ? "each row counts once"
            : role == Qualifier.WEIGHT ? "all rows weigh the same" : "the values are taken as they stand";
    }
}

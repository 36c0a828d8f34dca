package org.example.repdens.core.steps.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

import org.example.repdens.core.InputException;
import org.example.repdens.core.covariates.Effects;
import org.example.repdens.core.covariates.TermSummary;
import org.example.repdens.core.data.Traits;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.rows.RowModel;
import org.example.repdens.core.table.Column;
import org.example.repdens.core.table.Domain;
import org.example.repdens.core.table.Row;
import org.example.repdens.core.text.NumberText;
import org.example.repdens.core.text.Words;

/**
 * Reads the covariates and coordinates of groups, or those of rows. Of a group's, a row may leave one out, but not
 * contradict another.
 */
final class TraitReader {
    private static final int MOST_SHARED = 10_000;
    private static final int ALL_DIGITS = 17;

    private final InputColumns columns;
    private final List<Trait> traits = new ArrayList<>();
    /** One copy of each category, however many groups have it. */
    private final Map<String, String> categories = new HashMap<>();
    /** Comes after the others. */
    private final Optional<TimeReader> time;
    private Optional<String> varied = Optional.empty();

    private enum Form { NUMBER, CATEGORY, OPEN }

    /** One column. Where a file's first rows leave its form open, the first cell that is there decides. */
    private final class Trait {
        private final String name;
        private final int index;
        /** Null where the adapter reads the numbers. */
        private final TextNumbers text;
        private Form form;

        Trait(String name, Column column, Form form) {
            this.name = name;
            this.form = form;
            index = columns.table().indexOf(column);
            text = column.type().isNumeric() || column.domain() instanceof Domain.FirstCells ? null
                : new TextNumbers(column.name(), columns::place);
        }

        Form form(Row<?> row) {
            String cell = form == Form.OPEN ? row.category(index) : null;
            if (cell != null && !NumberText.isMissing(cell)) {
                form = NumberText.isNumber(cell) ? Form.NUMBER : Form.CATEGORY;
            }
            return form;
        }

        double number(Row<?> row) {
            if (text == null) {
                return row.number(index);
            }
            String cell = row.text(index);
            if (cell == null || NumberText.isMissing(cell)) {
                return Double.NaN;
            }
            double number = text.parse(cell.strip(), row);
            if (Double.isNaN(number)) {
                throw new InputException("The covariate " + Words.quoted(name) + " has " + Words.quoted(cell) + " "
                    + columns.place(row) + ", but held numbers in training. Correct it, or leave the cell empty.");
            }
            return number;
        }
    }

    /** What the rows so far have said of one group: NaN and null where nothing. */
    record Known(double[] numbers, String[] texts) { }

    /** For training, where a column's type says whether it holds numbers or categories. */
    TraitReader(InputColumns columns, Predicate<String> wanted, Optional<TimeReader> time) {
        this.columns = columns;
        this.time = time;
        columns.traits().keySet().stream().filter(wanted).forEach(name -> {
            Column column = columns.traits().get(name);
            boolean unseen = column.domain() instanceof Domain.FirstCells first
                && first.texts().stream().allMatch(NumberText::isMissing);
            traits.add(new Trait(name, column, unseen ? Form.OPEN : column.type().isNumeric() ? Form.NUMBER
                : Form.CATEGORY));
        });
    }

    /** For the groups' traits that a family uses. */
    static TraitReader ofGroups(InputColumns columns, DensityFamily family) {
        return new TraitReader(columns, family.effects(), Optional.empty());
    }

    static TraitReader ofRows(InputColumns columns, DensityFamily family) {
        return new TraitReader(columns, family.rows().map(RowModel::effects),
            TimeReader.of(columns, family.spec().time()));
    }

    /** Reads them in the form that they had in training. */
    private TraitReader(InputColumns columns, Optional<Effects> effects, Optional<TimeReader> time) {
        this.columns = columns;
        this.time = time;
        for (TermSummary term : effects.map(Effects::terms).orElse(List.of())) {
            Form form = term.kind() == TermSummary.Kind.CATEGORY ? Form.CATEGORY : Form.NUMBER;
            term.columns().stream().filter(columns.traits()::containsKey)
                .forEach(name -> traits.add(new Trait(name, columns.traits().get(name), form)));
        }
    }

    boolean isIdle() {
        return traits.isEmpty() && time.isEmpty();
    }

    Optional<TimeReader> time() {
        return time;
    }

    /** The one in which a group's rows contradicted each other, if that has stopped the reading. */
    Optional<String> varied() {
        return varied;
    }

    List<String> names() {
        return Stream.concat(traits.stream().map(trait -> trait.name), time.map(TimeReader::name).stream()).toList();
    }

    /** What one row says. */
    Known of(Row<?> row) {
        Known known = nothing();
        add(row, known);
        time.ifPresent(reader -> known.numbers[traits.size()] = reader.read(row));
        return known;
    }

    Known nothing() {
        double[] numbers = new double[traits.size() + (time.isPresent() ? 1 : 0)];
        Arrays.fill(numbers, Double.NaN);
        return new Known(numbers, new String[numbers.length]);
    }

    void add(Row<?> row, Known known) {
        for (int i = 0; i < traits.size(); i++) {
            Trait trait = traits.get(i);
            Form form = trait.form(row);
            if (form == Form.NUMBER) {
                known.numbers[i] = agreed(trait, known.numbers[i], trait.number(row) + 0.0, row);
            } else if (form == Form.CATEGORY) {
                known.texts[i] = agreed(trait, known.texts[i], row.category(trait.index), row);
            }
        }
    }

    private double agreed(Trait trait, double earlier, double now, Row<?> row) {
        if (!Double.isFinite(now) || now == earlier) {
            return earlier;
        }
        if (!Double.isNaN(earlier)) {
            throw varies(trait, Words.number(earlier, ALL_DIGITS), Words.number(now, ALL_DIGITS), row);
        }
        return now;
    }

    private String agreed(Trait trait, String earlier, String now, Row<?> row) {
        if (now == null || now.equals(earlier) || now.isBlank()) {
            return earlier;
        }
        if (earlier != null) {
            throw varies(trait, Words.quoted(earlier), Words.quoted(now), row);
        }
        return categories.size() < MOST_SHARED ? categories.computeIfAbsent(now, same -> same) : now;
    }

    private InputException varies(Trait trait, String earlier, String now, Row<?> row) {
        varied = Optional.of(trait.name);
        return new InputException("The covariate " + Words.quoted(trait.name) + " varies within a group: it is "
            + now + " " + columns.place(row) + ", but " + earlier + " in an earlier row. Here it must describe a whole "
            + "group. Correct it, use one summary for the group, or make it a group column too.");
    }

    Traits traits(Known known) {
        return isIdle() ? Traits.NONE : Traits.of(names(), known.numbers, known.texts);
    }

    Stream<String> warnings() {
        return Stream.concat(traits.stream().filter(trait -> trait.text != null)
            .flatMap(trait -> trait.text.warning().stream()),
            time.stream().flatMap(reader -> reader.warnings("Found")));
    }
}

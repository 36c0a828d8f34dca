package org.example.repdens.core.steps.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

import org.example.repdens.core.InputException;
import org.example.repdens.core.data.Censoring;
import org.example.repdens.core.family.Qualifier;
import org.example.repdens.core.table.Column;
import org.example.repdens.core.table.Row;
import org.example.repdens.core.text.DecimalMark;
import org.example.repdens.core.text.NumberText;
import org.example.repdens.core.text.Words;

/** Reads a column whose cells say in which rows the true value lies above or below the one given. */
final class StatusReader {

    /** Stands for a missing cell where an empty text cannot be given. */
    static final String BLANK = "(blank)";

    private static final int MOST_KNOWN = 64;

    private final String column;
    private final int index;
    private final Map<String, Censoring> marks = new LinkedHashMap<>();
    private final Map<String, Censoring> known = new HashMap<>();
    /** Some of the cells that mark nothing. */
    private final SortedSet<String> others = new TreeSet<>();
    private final Occurrences blank;
    private boolean anyMarked;

    private StatusReader(InputColumns columns, Column status) {
        column = Words.quoted(status.name());
        index = columns.table().indexOf(status);
        blank = new Occurrences(columns::place);
    }

    /** One for each status column. */
    static StatusReader[] of(InputColumns columns) {
        Map<Column, StatusReader> readers = new LinkedHashMap<>();
        columns.qualifiers().only(Qualifier::isStatus).columns().forEach((role, source) -> readers
            .computeIfAbsent(columns.qualifier(role).orElseThrow(), status -> new StatusReader(columns, status))
            .mark(source.cell(), role == Qualifier.ABOVE_WHEN ? Censoring.ABOVE : Censoring.BELOW));
        return readers.values().toArray(StatusReader[]::new);
    }

    private void mark(String cells, Censoring side) {
        Stream.concat(Stream.of(cells), Stream.of(cells.split(",")).filter(cell -> !cell.isBlank()))
            .map(StatusReader::folded).forEach(cell -> {
                if (marks.getOrDefault(cell, side) != side) {
                    throw new InputException("In the status column " + column + ", " + Words.quoted(cell)
                        + " cannot mean both above and below. Correct one of the two settings.");
                }
                marks.put(cell, side);
            });
    }

    /** 0 is 0.0, and true is TRUE. */
    private static String folded(String cell) {
        String text = cell == null ? "" : cell.strip().toLowerCase(Locale.ROOT);
        double number = NumberText.parse(text, DecimalMark.POINT);
        return text.isEmpty() ? BLANK : Double.isNaN(number) ? text : Words.exact(number);
    }

    Censoring read(Row<?> row) {
        String text = row.category(index);
        // A file's N/A is no category, but may be the cell that was asked for.
        text = text == null && marks.containsKey(folded(row.text(index))) ? row.text(index) : text;
        Censoring side = known.get(text);
        if (side == null) {
            String cell = folded(text);
            side = marks.getOrDefault(cell, Censoring.NONE);
            if (side == Censoring.NONE && cell.equals(BLANK)) {
                blank.add(row, 1);
            } else if (known.size() < MOST_KNOWN) {
                known.put(text, side);
                if (side == Censoring.NONE) {
                    others.add(cell);
                }
            }
            anyMarked |= side != Censoring.NONE;
        }
        return side;
    }

    String column() {
        return column;
    }

    /** A slip in the setting, or another coding of the table, would leave censored values exact in silence. */
    Stream<String> warnings() {
        List<String> warnings = new ArrayList<>();
        String cells = Words.quotedList(List.copyOf(others));
        if (!anyMarked && !others.isEmpty()) {
            warnings.add("No row has " + Words.quoted(marks.keySet().iterator().next()) + " in the status column "
                + column + ", which holds " + cells + ". So it marks no value as censored; check the setting.");
        } else if (others.size() > 1 && !marks.containsKey(BLANK)) {
            warnings.add("Rows with " + cells + " in the status column " + column + " were all taken as exact. If some "
                + "are censored too, list their cells with commas between.");
        }
        if (!others.isEmpty()) {
            blank.warning("Took", "value", "without a status in " + column + " as exact").ifPresent(warnings::add);
        }
        return warnings.stream();
    }
}

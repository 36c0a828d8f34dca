package org.example.repdens.workflows;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.knime.core.data.DataRow;
import org.knime.core.node.BufferedDataTable;

/** A table as text, to compare. A missing cell is empty. */
record Rows(List<String> columns, List<List<String>> cells) {
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d*)?([eE][-+]?\\d+)?");
    private static final Pattern SEPARATOR = Pattern.compile(",(?=([^\"]*\"[^\"]*\")*[^\"]*$)");

    static Rows of(BufferedDataTable table) {
        List<List<String>> cells = new ArrayList<>();
        for (DataRow row : table) {
            cells.add(row.stream().map(cell -> cell.isMissing() ? "" : cell.toString()).toList());
        }
        return new Rows(List.of(table.getDataTableSpec().getColumnNames()), cells);
    }

    static Rows read(Path csv) throws IOException {
        List<List<String>> lines = Files.readAllLines(csv).stream().map(line -> Stream.of(line.contains("\"")
            ? SEPARATOR.split(line, -1) : line.split(",", -1))
            .map(field -> field.replaceAll("^\uFEFF?\"?|\"$", "").replace("\"\"", "\"")).toList()).toList();
        return new Rows(lines.get(0), lines.subList(1, lines.size()));
    }

    List<String> column(String name) {
        int index = columns.indexOf(name);
        assertTrue(name + " is not among " + columns, index >= 0);
        return cells.stream().map(row -> row.get(index)).toList();
    }

    Rows select(String... names) {
        List<List<String>> chosen = Stream.of(names).map(this::column).toList();
        return new Rows(List.of(names), IntStream.range(0, cells.size())
            .mapToObj(row -> chosen.stream().map(column -> column.get(row)).toList()).toList());
    }

    /** In the first row whose first cell is the group. */
    String text(String group, String name) {
        return column(name).get(column(columns.get(0)).indexOf(group));
    }

    double number(String group, String name) {
        return Double.parseDouble(text(group, name));
    }

    void assertMatches(Rows expected) {
        assertMatches(expected, 1e-9);
    }

    /** For a summary without the technical columns, which the command line always has. */
    void assertIsPartOf(Rows whole) {
        assertIsPartOf(whole, 1e-9);
    }

    void assertIsPartOf(Rows whole, double tolerance) {
        assertMatches(whole.select(columns.toArray(String[]::new)), tolerance);
    }

    /** The tolerance is relative, and absolute below 1. */
    void assertMatches(Rows expected, double tolerance) {
        assertEquals(expected.columns, columns);
        assertEquals("rows", expected.cells.size(), cells.size());
        assertFalse("There are no rows.", cells.isEmpty());
        for (int row = 0; row < cells.size(); row++) {
            for (int column = 0; column < columns.size(); column++) {
                assertCell(columns.get(column) + " of row " + row, expected.cells.get(row).get(column),
                    cells.get(row).get(column), tolerance);
            }
        }
    }

    private static void assertCell(String place, String expected, String actual, double tolerance) {
        if (NUMBER.matcher(expected).matches() && NUMBER.matcher(actual).matches()) {
            double number = Double.parseDouble(expected);
            assertEquals(place, number, Double.parseDouble(actual), tolerance * Math.max(1, Math.abs(number)));
        } else {
            assertEquals(place, expected.replaceAll("Inf$", "Infinity"), actual);
        }
    }
}

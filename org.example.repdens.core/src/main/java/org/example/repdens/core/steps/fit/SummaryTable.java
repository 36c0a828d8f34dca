package org.example.repdens.core.steps.fit;

import java.util.Arrays;
import java.util.List;

import org.example.repdens.core.data.GroupKey;

/** Every group's results as the summary has them, also those of groups without an estimate. Immutable. */
public final class SummaryTable {
    /** The place among the fitted groups of one that has no estimate. */
    public static final int NO_ESTIMATE = -1;

    /** A result's estimate, lower limit and upper limit. */
    static final int PARTS = 3;

    private final List<ResultColumn> results;
    private final GroupKey[] keys;
    private final long[] sizes;
    private final String[] statuses;
    private final int[] groups;
    private final int[] rows;
    /** For each part of each result, all rows' numbers; null as long as none has one. */
    private final double[][] numbers;
    private int size;
    private int fitted;

    /** It is filled by {@link #add} before anyone sees it. */
    SummaryTable(List<ResultColumn> results, int capacity) {
        this.results = results;
        keys = new GroupKey[capacity];
        sizes = new long[capacity];
        statuses = new String[capacity];
        groups = new int[capacity];
        rows = new int[capacity];
        numbers = new double[PARTS * results.size()][];
    }

    /** The cells are the parts of one result after another; a group without an estimate has none. */
    int add(GroupKey key, long n, String status, double[] cells) {
        keys[size] = key;
        sizes[size] = n;
        statuses[size] = status;
        groups[size] = cells.length == 0 ? NO_ESTIMATE : fitted;
        if (cells.length > 0) {
            rows[fitted++] = size;
        }
        for (int i = 0; i < cells.length; i++) {
            set(size, i, cells[i]);
        }
        return size++;
    }

    static double[] emptyCells(int results) {
        double[] cells = new double[PARTS * results];
        Arrays.fill(cells, Double.NaN);
        return cells;
    }

    void set(int row, int cell, double number) {
        if (!Double.isFinite(number)) {
            return;
        }
        if (numbers[cell] == null) {
            numbers[cell] = new double[keys.length];
            Arrays.fill(numbers[cell], Double.NaN);
        }
        numbers[cell][row] = number;
    }

    /** A row with its cells as {@link #cells} gives them. */
    public record Row(GroupKey key, long n, String status, double[] cells) { }

    /** From rows in the groups' natural order. */
    public static SummaryTable of(List<ResultColumn> results, List<Row> rows) {
        SummaryTable table = new SummaryTable(results, rows.size());
        for (Row row : rows) {
            if (row.cells.length != 0 && row.cells.length != table.numbers.length) {
                throw new IllegalArgumentException("Not a row of these results.");
            }
            table.add(row.key, row.n, row.status, row.cells);
        }
        return table;
    }

    /** Each result's estimate, lower limit and upper limit; none for a group without an estimate. */
    public double[] cells(int row) {
        double[] cells = new double[groups[row] == NO_ESTIMATE ? 0 : numbers.length];
        Arrays.setAll(cells, cell -> number(row, cell));
        return cells;
    }

    /** In the summary's order. */
    public List<ResultColumn> results() {
        return results;
    }

    /** The place of the result with this column name; −1 if it was not asked for. */
    public int indexOf(String name) {
        return results.stream().map(ResultColumn::name).toList().indexOf(name);
    }

    /** The number of rows, which are in the groups' natural order. */
    public int size() {
        return size;
    }

    public GroupKey key(int row) {
        return keys[row];
    }

    /** The number of observations. */
    public long n(int row) {
        return sizes[row];
    }

    public String status(int row) {
        return statuses[row];
    }

    public boolean isOk(int row) {
        return statuses[row].equals(Status.OK);
    }

    /** The place in {@link FittedDensities#groups()}, or {@link #NO_ESTIMATE}. */
    public int groupAt(int row) {
        return groups[row];
    }

    /** The inverse of {@link #groupAt}. */
    public int rowOf(int group) {
        return rows[group];
    }

    /** NaN for an empty cell, as are the limits. */
    public double estimate(int row, int result) {
        return number(row, PARTS * result);
    }

    public double lower(int row, int result) {
        return number(row, PARTS * result + 1);
    }

    public double upper(int row, int result) {
        return number(row, PARTS * result + 2);
    }

    private double number(int row, int cell) {
        return numbers[cell] == null ? Double.NaN : numbers[cell][row];
    }
}

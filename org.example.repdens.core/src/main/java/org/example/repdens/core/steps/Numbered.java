package org.example.repdens.core.steps;

import java.util.List;

import org.example.repdens.core.table.Column;
import org.example.repdens.core.table.Value;

/**
 * One column per component, as many as the family may have: result columns must be known before it is trained.
 * Components that it lacks, or that a fit does not use, get missing cells.
 */
public final class Numbered {
    private Numbered() {
    }

    public static void addColumns(List<Column> columns, String prefix, int count) {
        for (int k = 1; k <= count; k++) {
            columns.add(Column.number(prefix + k));
        }
    }

    public static void addCells(List<Value> cells, double[] numbers, int count) {
        for (int k = 0; k < count; k++) {
            cells.add(k < numbers.length ? Value.of(numbers[k]) : Value.MISSING);
        }
    }
}

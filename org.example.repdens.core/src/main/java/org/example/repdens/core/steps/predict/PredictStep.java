package org.example.repdens.core.steps.predict;

import java.util.ArrayList;
import java.util.List;

import org.example.repdens.core.InputException;
import org.example.repdens.core.Monitor;
import org.example.repdens.core.steps.fit.FittedDensities;
import org.example.repdens.core.steps.fit.FittedSpec;
import org.example.repdens.core.steps.input.ColumnChoice;
import org.example.repdens.core.steps.input.InputColumns;
import org.example.repdens.core.table.Column;
import org.example.repdens.core.table.Layout;
import org.example.repdens.core.table.RowSink;
import org.example.repdens.core.table.Table;
import org.example.repdens.core.text.Words;

/** Fitted densities and a table in; the table with each row's place in its own group out. Immutable. */
public final class PredictStep {
    private final InputColumns columns;

    private PredictStep(InputColumns columns) {
        this.columns = columns;
    }

    /** Only the choice's groups and value count; left out, they are the columns named as in the fit. */
    public static PredictStep prepare(FittedSpec fitted, ColumnChoice choice, List<Column> table) {
        ColumnChoice groups = ColumnChoice.guessed().withGroups(choice.groups());
        InputColumns columns = InputColumns.find(choice.value().map(groups::withValue).orElse(groups), table,
            fitted.groupColumns(), fitted.valueColumn());
        if (columns.groups().size() != fitted.groupColumns().size()) {
            throw new InputException("The densities were fitted by " + Words.count(fitted.groupColumns().size(),
                "group column") + " (" + Words.quotedList(fitted.groupColumns()) + "). Choose as many of this table's, "
                + "in the same order.");
        }
        return new PredictStep(columns);
    }

    public InputColumns columns() {
        return columns;
    }

    /** What was guessed. A result's warnings do not repeat it. */
    public List<String> notes() {
        return columns.notes();
    }

    public Layout layout() {
        return new Layout(columns.table(), List.of(Column.number("density"), Column.number("percentile"),
            Column.number("return_period"), Column.text("status")));
    }

    /** For an adapter that walks the rows itself. */
    public Predictor newPredictor(FittedDensities fitted) {
        return new Predictor(fitted, columns);
    }

    /** Gives the warnings. */
    public <C> List<String> run(FittedDensities fitted, Table<C> table, RowSink<C> sink, Monitor monitor) {
        Predictor predictor = newPredictor(fitted);
        int width = columns.table().size();
        table.scan(row -> {
            List<C> cells = new ArrayList<>(width);
            for (int column = 0; column < width; column++) {
                cells.add(row.cell(column));
            }
            sink.add(cells, predictor.predict(row));
        }, monitor);
        return predictor.warnings();
    }
}

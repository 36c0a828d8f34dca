package org.example.repdens.core.steps.predict;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

import org.example.repdens.core.InputException;
import org.example.repdens.core.Monitor;
import org.example.repdens.core.data.Tail;
import org.example.repdens.core.data.TimeColumn;
import org.example.repdens.core.steps.fit.FittedDensities;
import org.example.repdens.core.steps.fit.FittedSpec;
import org.example.repdens.core.steps.fit.Forecasting;
import org.example.repdens.core.steps.input.ColumnChoice;
import org.example.repdens.core.steps.input.InputColumns;
import org.example.repdens.core.table.Column;
import org.example.repdens.core.table.Layout;
import org.example.repdens.core.table.RowSink;
import org.example.repdens.core.table.Table;
import org.example.repdens.core.text.Words;

/** Fitted densities and a table in; the table with each row's forecast and place in its group out. Immutable. */
public final class PredictStep {
    private final InputColumns columns;
    private final Forecasting forecasting;
    private final String suffix;
    /** The time column, if the table lacks it. */
    private final Optional<String> lacking;

    private PredictStep(InputColumns columns, Forecasting forecasting, String suffix, Optional<String> lacking) {
        this.lacking = lacking;
        this.columns = columns;
        this.forecasting = forecasting;
        this.suffix = suffix;
    }

    /** The choice's groups, value and censoring count; left out, the first two are the columns named as in the fit. */
    public static PredictStep prepare(FittedSpec fitted, ColumnChoice choice, List<Column> table) {
        return prepare(fitted, choice, table, Forecasting.NONE);
    }

    /** Where something is foretold, the table needs no values, and no column is guessed to hold them. */
    public static PredictStep prepare(FittedSpec fitted, ColumnChoice choice, List<Column> table,
        Forecasting forecasting) {
        InputColumns columns = InputColumns.forPrediction(choice, table, fitted.groupColumns(), fitted.valueColumn(),
            fitted.qualifiers(), fitted.traitsAndTime(), forecasting.isEmpty());
        if (columns.groups().size() != fitted.groupColumns().size()) {
            throw new InputException("The densities were fitted by " + Words.count(fitted.groupColumns().size(),
                "group column") + " (" + Words.quotedList(fitted.groupColumns())
                + "). Choose as many of this table's.");
        }
        forecasting.unit().requireFor(fitted.time());
        return new PredictStep(columns, forecasting, "", fitted.time().map(TimeColumn::name)
            .filter(name -> table.stream().noneMatch(column -> column.name().equalsIgnoreCase(name))));
    }

    /** With the lower tail, a return period counts the values that are as low as the row's, or lower. */
    public PredictStep withTail(Tail counted) {
        return new PredictStep(columns, forecasting.withTail(counted), suffix, lacking);
    }

    /** With this text after the name of each column that it adds. */
    public PredictStep withSuffix(String text) {
        return new PredictStep(columns, forecasting, text, lacking);
    }

    public InputColumns columns() {
        return columns;
    }

    /** What was guessed. A result's warnings do not repeat it. */
    public List<String> notes() {
        return Stream.concat(columns.notes().stream(), lacking.stream().map(name -> "The table lacks "
            + Words.quoted(name) + ", the time column, so its rows are taken to be of the latest time that was fitted, "
            + "in any season.")).toList();
    }

    public Layout layout() {
        List<Column> added = new ArrayList<>(forecasting.columns());
        if (columns.hasValue()) {
            added.addAll(List.of(Column.number("density"), Column.number("percentile"),
                Column.number("return_period")));
        }
        added.add(Column.text("status"));
        return new Layout(columns.table(), added.stream().map(column -> new Column(column.name() + suffix,
            column.type())).toList());
    }

    /** For an adapter that walks the rows itself. The monitor can cancel it at any time. */
    public Predictor newPredictor(FittedDensities fitted, Monitor monitor) {
        return new Predictor(fitted, columns, forecasting, monitor);
    }

    /** Rows reach the sink in order, a batch at a time. Gives the warnings. */
    public <C> List<String> run(FittedDensities fitted, Table<C> table, RowSink<C> sink, Monitor monitor) {
        Predictor predictor = newPredictor(fitted, monitor);
        predictor.consult(table);
        Batches<C> batches = new Batches<>(predictor, columns.table().size(), sink);
        table.scan(batches::add, monitor);
        batches.finish();
        return predictor.warnings();
    }
}

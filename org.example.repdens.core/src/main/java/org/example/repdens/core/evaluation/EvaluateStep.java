package org.example.repdens.core.evaluation;

import java.util.List;
import java.util.stream.Stream;

import org.example.repdens.core.InputException;
import org.example.repdens.core.Monitor;
import org.example.repdens.core.family.TrainingMethod;
import org.example.repdens.core.steps.input.ColumnChoice;
import org.example.repdens.core.steps.input.GroupedTable;
import org.example.repdens.core.steps.input.InputColumns;
import org.example.repdens.core.table.Column;
import org.example.repdens.core.table.Layout;
import org.example.repdens.core.table.Table;
import org.example.repdens.core.training.Training;

/**
 * Table in, the estimators compared by leave-one-out cross-entropy out. Immutable; all that needs no rows is checked
 * and known once prepared.
 */
public final class EvaluateStep {
    private static final double READING_SHARE = 0.1;

    private final Training training;
    private final EvaluationOptions options;
    private final InputColumns columns;

    private EvaluateStep(Training training, EvaluationOptions options, InputColumns columns) {
        this.training = training;
        this.options = options;
        this.columns = columns;
    }

    public static EvaluateStep prepare(Training training, EvaluationOptions options, ColumnChoice choice,
        List<Column> table) {
        if (training.method() == TrainingMethod.GIVEN) {
            throw new InputException("An evaluation leaves out single values, which given densities do not have. "
                + "Choose another way of training, and a table of values.");
        }
        return new EvaluateStep(training, options, InputColumns.find(choice, table));
    }

    public InputColumns columns() {
        return columns;
    }

    /** What was guessed. A result's warnings do not repeat it. */
    public List<String> notes() {
        return columns.notes();
    }

    /** A row for each size band and estimator. */
    public Layout summaryLayout() {
        return new Layout(List.of(), List.of(Column.text("size"), Column.text("estimator"), Column.whole("groups"),
            Column.whole("non_finite"), Column.number("mean"), Column.number("sd"), Column.number("sensitivity"),
            Column.number("excess"), Column.number("excess_se")));
    }

    /** A row for each tested group and estimator. */
    public Layout groupsLayout() {
        return new Layout(columns.groups(),
            List.of(Column.whole("n"), Column.text("estimator"), Column.number("cross_entropy")));
    }

    public <C> Evaluated<C> run(Table<C> table, Monitor monitor) {
        GroupedTable<C> grouped = GroupedTable.read(table, columns, training, monitor.part(0, READING_SHARE));
        Evaluation evaluation = new Evaluation(grouped.groups(), training, options);
        Scores scores = evaluation.run(monitor.part(READING_SHARE, 1));
        return new Evaluated<>(evaluation.split(), scores, grouped.cells(),
            Stream.concat(grouped.warnings().stream(), evaluation.warnings().stream()).toList());
    }
}

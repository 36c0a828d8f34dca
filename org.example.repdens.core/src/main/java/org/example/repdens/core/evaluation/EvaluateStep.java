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
 * Table in, the estimators compared on held-out values out. Immutable; all that needs no rows is checked and known
 * once prepared.
 */
public final class EvaluateStep {
    private static final double READING_SHARE = 0.05;
    private static final double FIRST_TRAINING_END = 0.15;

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
        if (options.split() == SplitRule.TIME && training.time().isEmpty()) {
            throw new InputException("A split by time needs a time column. Choose one, or another split.");
        }
        return new EvaluateStep(training, options, InputColumns.forTraining(training, choice, table));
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
        return new Layout(List.of(), withLevels(Stream.of(Column.text("size"), Column.text("estimator"),
            Column.whole("groups"), Column.whole("non_finite"), Column.number("mean"), Column.number("sd"),
            Column.number("sensitivity"), Column.number("excess"), Column.number("excess_se")),
            "passed", "passed_se", "quantile_score", "quantile_excess", "quantile_excess_se"));
    }

    /** A row for each tested group and estimator. */
    public Layout groupsLayout() {
        return new Layout(columns.groups(), withLevels(
            Stream.of(Column.whole("n"), Column.text("estimator"), Column.number("cross_entropy")),
            "passed", "quantile_score"));
    }

    private static List<Column> withLevels(Stream<Column> first, String... figures) {
        return Stream.concat(first, Stream.of(Level.values())
            .flatMap(level -> Stream.of(figures).map(level::column).map(Column::number))).toList();
    }

    public <C> Evaluated<C> run(Table<C> table, Monitor monitor) {
        GroupedTable<C> grouped = GroupedTable.read(table, columns, training, monitor.part(0, READING_SHARE));
        Evaluation evaluation = new Evaluation(grouped.groups(), columns.value().name(), grouped.timed(training),
            options,
            monitor.part(READING_SHARE, FIRST_TRAINING_END));
        Scores scores = evaluation.run(monitor.part(FIRST_TRAINING_END, 1));
        return new Evaluated<>(evaluation.split(), scores, grouped.cells(),
            Stream.concat(grouped.warnings().stream(), evaluation.warnings().stream()).toList());
    }
}

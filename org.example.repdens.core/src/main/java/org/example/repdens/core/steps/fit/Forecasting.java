package org.example.repdens.core.steps.fit;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.example.repdens.core.check.FamilyDoubts;
import org.example.repdens.core.data.Tail;
import org.example.repdens.core.steps.compact.Distribution;
import org.example.repdens.core.table.Column;
import org.example.repdens.core.table.Value;

/**
 * What is foretold of each row, with the names and the marks that a fit's summary has. Immutable.
 *
 * @param level of the intervals; zero for none
 */
public record Forecasting(List<Double> quantiles, List<Double> returnPeriods, Tail tail, List<Double> thresholds,
    double level, PeriodUnit unit) {

    public static final Forecasting NONE = new Forecasting(List.of(), List.of(), Tail.UPPER, List.of(),
        FitOptions.defaults().level());

    public Forecasting {
        FitOptions checked = FitOptions.defaults().withQuantiles(quantiles).withReturnPeriods(returnPeriods)
            .withThresholds(thresholds).withLevel(level);
        quantiles = checked.quantiles();
        returnPeriods = checked.returnPeriods();
        thresholds = checked.thresholds();
    }

    public Forecasting(List<Double> quantiles, List<Double> returnPeriods, Tail tail, List<Double> thresholds,
        double level) {
        this(quantiles, returnPeriods, tail, thresholds, level, PeriodUnit.AUTOMATIC);
    }

    /**
     * One row's.
     *
     * @param cells for the columns
     * @param marks what casts doubt on some of them, in the words of a status; empty if nothing does
     */
    public record Forecast(List<Value> cells, String marks) {
        public static final Forecast NONE = new Forecast(List.of(), "");
    }

    public Forecasting withTail(Tail counted) {
        return new Forecasting(quantiles, returnPeriods, counted, thresholds, level, unit);
    }

    public boolean isEmpty() {
        return quantiles.isEmpty() && returnPeriods.isEmpty() && thresholds.isEmpty();
    }

    private List<Question> questions() {
        List<Question> all = Questions.USUAL.withLevels(quantiles, returnPeriods, tail).withUnit(unit)
            .withLimits(thresholds, List.of(), Optional.empty()).list();
        return all.subList(Moment.values().length, all.size());
    }

    public List<Column> columns() {
        return questions().stream().map(question -> question.column().name()).flatMap(name -> level > 0
            ? Stream.of(name, name + "_lower", name + "_upper") : Stream.of(name)).map(Column::number).toList();
    }

    /** It keeps the questions, which take long to name. */
    Asker asker(FamilyDoubts doubts) {
        return new Asker(questions(), level, doubts);
    }

    /** Any thread may use it. */
    record Asker(List<Question> questions, double level, FamilyDoubts doubts) {
        Forecast of(GroupFit row) {
            if (questions.isEmpty()) {
                return Forecast.NONE;
            }
            GroupSummary summary = GroupSummary.withoutTypicality(row, questions, questions.size());
            return new Forecast(IntStream.range(0, summary.cells().length)
                .filter(cell -> level > 0 || cell % SummaryTable.PARTS == 0)
                .mapToObj(cell -> Value.finite(summary.cells()[cell])).toList(),
                summary.marked(new Status(), questions, doubts).reasons());
        }

        /** Where there is no posterior, and so no interval. */
        Forecast of(Distribution curve, String reason) {
            return questions.isEmpty() ? Forecast.NONE : new Forecast(questions.stream()
                .map(question -> Value.finite(question.fromCurve(curve))).flatMap(cell -> level > 0
                    ? Stream.of(cell, Value.MISSING, Value.MISSING) : Stream.of(cell)).toList(),
                level > 0 ? "no intervals, as " + reason : "");
        }
    }
}

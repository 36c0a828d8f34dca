package org.example.repdens.core.steps.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

import org.example.repdens.core.family.FamilySpec;
import org.example.repdens.core.family.TrainingMethod;
import org.example.repdens.core.fitting.ComponentRule;
import org.example.repdens.core.fitting.FittedDensity;
import org.example.repdens.core.fitting.Interval;
import org.example.repdens.core.fitting.Uncertainty;
import org.example.repdens.core.steps.Numbered;
import org.example.repdens.core.table.Column;
import org.example.repdens.core.table.Value;

/** The columns and cells of a fit's summary and curves. Immutable. */
final class FitRows {
    private final FitOptions options;
    private final int parameters;
    private final boolean hasTypicality;
    private final boolean hasTime;
    private final List<ResultColumn> results;

    FitRows(FitOptions options, FamilySpec family) {
        this.options = options;
        parameters = options.components() instanceof ComponentRule.Fixed fixed ? fixed.count() : family.maxComponents();
        hasTypicality = options.technicalColumns() || family.method() == TrainingMethod.LIKELIHOOD;
        hasTime = family.time().isPresent();
        results = options.questions().columns();
    }

    List<Column> summaryColumns() {
        List<Column> columns = new ArrayList<>(List.of(Column.whole("n")));
        columns.addAll(options.technicalColumns() ? List.of(Column.whole("n_outside"), Column.text("method"),
            Column.whole("components"), Column.number("log_likelihood"), Column.number("aic"))
            : List.of(Column.text("status")));
        if (hasTime) {
            columns.add(Column.text("time"));
        }
        if (options.periodUnit() == PeriodUnit.YEARS) {
            columns.add(Column.number("per_year"));
        }
        for (ResultColumn result : results) {
            Column column = result.kind() == ResultColumn.Kind.RANK ? Column.whole(result.name())
                : Column.number(result.name());
            columns.add(column);
            if (hasLimits(result)) {
                addLimits(columns, column);
            }
        }
        if (hasTypicality) {
            columns.add(Column.number("typicality"));
        }
        if (options.technicalColumns()) {
            Numbered.addColumns(columns, "theta", parameters);
            columns.add(Column.text("status"));
        }
        return columns;
    }

    private boolean hasLimits(ResultColumn result) {
        return options.hasIntervals() && result.hasLimits();
    }

    private static void addLimits(List<Column> columns, Column estimate) {
        columns.add(new Column(estimate.name() + "_lower", estimate.type()));
        columns.add(new Column(estimate.name() + "_upper", estimate.type()));
    }

    List<Column> curveColumns() {
        List<Column> columns = new ArrayList<>(List.of(Column.number("x"), Column.number("density"),
            Column.number("cdf")));
        if (options.hasIntervals()) {
            addLimits(columns, Column.number("density"));
        }
        return columns;
    }

    /** @param theta none for a group without an estimate */
    List<Value> summary(SummaryTable table, int at, long outside, FitDetails details, double[] theta,
        Optional<String> time) {
        List<Value> row = new ArrayList<>();
        row.add(Value.of(table.n(at)));
        if (options.technicalColumns()) {
            row.add(Value.of(outside));
            row.add(Value.of(details.method().name().toLowerCase(Locale.ROOT)));
            row.add(table.groupAt(at) == SummaryTable.NO_ESTIMATE ? Value.MISSING : Value.of((long) theta.length));
            row.add(Value.finite(details.logLikelihood()));
            row.add(Value.finite(details.aic()));
        } else {
            row.add(Value.of(table.status(at)));
        }
        if (hasTime) {
            row.add(time.map(Value::of).orElse(Value.MISSING));
        }
        if (options.periodUnit() == PeriodUnit.YEARS) {
            row.add(Value.of(details.perYear()));
        }
        for (int i = 0; i < results.size(); i++) {
            row.add(cell(results.get(i), table.estimate(at, i)));
            if (hasLimits(results.get(i))) {
                row.add(cell(results.get(i), table.lower(at, i)));
                row.add(cell(results.get(i), table.upper(at, i)));
            }
        }
        if (hasTypicality) {
            row.add(Value.of(details.typicality()));
        }
        if (options.technicalColumns()) {
            Numbered.addCells(row, theta, parameters);
            row.add(Value.of(table.status(at)));
        }
        return row;
    }

    private static Value cell(ResultColumn result, double number) {
        return result.kind() == ResultColumn.Kind.RANK && !Double.isNaN(number) ? Value.of((long) number)
            : Value.of(number);
    }

    List<List<Value>> curve(GroupSummary summary) {
        FittedDensity fit = summary.fit();
        double[] points = fit.points();
        List<List<Value>> rows = new ArrayList<>(points.length);
        // On the family's own points, the densities and the band come at once.
        if (!Arrays.equals(points, fit.family().points())) {
            for (double x : points) {
                rows.add(curveRow(x, fit.density(x), fit.cumulativeProbability(x),
                    summary.uncertainty().map(known -> known.density(x))));
            }
        } else {
            double[] densities = fit.densities();
            Optional<List<Interval>> band = summary.uncertainty().map(Uncertainty::band);
            IntStream.range(0, points.length).forEach(i -> rows.add(curveRow(points[i], densities[i],
                fit.cumulativeProbabilityAt(i), band.map(known -> known.get(i)))));
        }
        return rows;
    }

    private static List<Value> curveRow(double x, double density, double cdf, Optional<Interval> band) {
        return band.map(known -> List.of(Value.finite(x), Value.finite(density), Value.finite(cdf),
            Value.finite(known.lower()),
            Value.finite(known.upper())))
            .orElseGet(() -> List.of(Value.finite(x), Value.finite(density), Value.finite(cdf)));
    }
}

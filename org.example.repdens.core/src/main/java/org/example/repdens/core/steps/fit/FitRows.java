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
import org.example.repdens.core.fitting.Method;
import org.example.repdens.core.fitting.Uncertainty;
import org.example.repdens.core.steps.Numbered;
import org.example.repdens.core.steps.input.FitReader;
import org.example.repdens.core.table.Column;
import org.example.repdens.core.table.Value;
import org.example.repdens.core.text.Words;

/** The columns and cells of a fit's summary and curves. Immutable. */
final class FitRows {
    private final FitOptions options;
    private final int parameters;
    private final boolean hasTypicality;
    private final int summaryWidth;

    FitRows(FitOptions options, FamilySpec family) {
        this.options = options;
        parameters = options.components() instanceof ComponentRule.Fixed fixed ? fixed.count() : family.maxComponents();
        hasTypicality = options.technicalColumns() || family.method() == TrainingMethod.LIKELIHOOD;
        summaryWidth = summaryColumns().size();
    }

    List<Column> summaryColumns() {
        List<Column> columns = new ArrayList<>(List.of(Column.whole("n")));
        columns.addAll(options.technicalColumns() ? List.of(Column.whole("n_outside"), Column.text("method"),
            Column.whole("components"), Column.number("log_likelihood"), Column.number("aic"))
            : List.of(Column.text("status")));
        columns.addAll(List.of(Column.number("mean"), Column.number("sd")));
        options.quantiles().forEach(probability -> addEstimate(columns, quantileName(probability)));
        options.returnPeriods().forEach(period -> addEstimate(columns, levelName(period)));
        options.thresholds().forEach(threshold -> addEstimate(columns, chanceName(threshold)));
        if (hasTypicality) {
            columns.add(Column.number("typicality"));
        }
        if (options.technicalColumns()) {
            Numbered.addColumns(columns, "theta", parameters);
            columns.add(Column.text("status"));
        }
        return columns;
    }

    static String quantileName(double probability) {
        return "q" + Words.exact(probability);
    }

    static String levelName(double period) {
        return "rl" + Words.exact(period);
    }

    static String chanceName(double threshold) {
        return "above" + Words.exact(threshold);
    }

    private void addEstimate(List<Column> columns, String name) {
        columns.add(Column.number(name));
        if (options.hasIntervals()) {
            addLimits(columns, name);
        }
    }

    private static void addLimits(List<Column> columns, String name) {
        columns.add(Column.number(name + "_lower"));
        columns.add(Column.number(name + "_upper"));
    }

    List<Column> curveColumns() {
        List<Column> columns = new ArrayList<>(List.of(Column.number("x"), Column.number("density"),
            Column.number("cdf")));
        if (options.hasIntervals()) {
            addLimits(columns, "density");
        }
        return columns;
    }

    /** The summary is empty for a group without an estimate. */
    List<Value> summary(FitReader.Input<?> group, Method method, Optional<GroupSummary> summary, String status) {
        List<Value> row = new ArrayList<>(summaryWidth);
        row.add(Value.of(group.sample().size()));
        if (options.technicalColumns()) {
            row.add(Value.of(group.outside()));
            row.add(Value.of(summary.map(known -> known.fit().method()).orElse(method).name()
                .toLowerCase(Locale.ROOT)));
        } else {
            row.add(Value.of(status));
        }
        summary.ifPresent(known -> addResults(row, known));
        while (row.size() < summaryWidth) {
            row.add(Value.MISSING);
        }
        if (options.technicalColumns()) {
            row.set(summaryWidth - 1, Value.of(status));
        }
        return row;
    }

    private void addResults(List<Value> row, GroupSummary summary) {
        FittedDensity fit = summary.fit();
        if (options.technicalColumns()) {
            boolean hasValues = fit.sampleSize() > 0;
            row.add(Value.of((long) fit.components()));
            row.add(hasValues ? finite(fit.logLikelihood()) : Value.MISSING);
            row.add(hasValues ? finite(fit.aic()) : Value.MISSING);
        }
        row.add(finite(summary.mean()));
        row.add(finite(summary.standardDeviation()));
        for (int i = 0; i < summary.estimates().length; i++) {
            row.add(finite(summary.estimates()[i]));
            if (options.hasIntervals()) {
                row.add(finite(summary.limits()[2 * i]));
                row.add(finite(summary.limits()[2 * i + 1]));
            }
        }
        if (hasTypicality) {
            row.add(summary.typicality().map(known -> Value.of(known.probability())).orElse(Value.MISSING));
        }
        if (options.technicalColumns()) {
            Numbered.addCells(row, fit.naturalParameters(), parameters);
        }
    }

    private static Value finite(double number) {
        return Double.isFinite(number) ? Value.of(number) : Value.MISSING;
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
        return band.map(known -> List.of(finite(x), finite(density), finite(cdf), finite(known.lower()),
            finite(known.upper()))).orElseGet(() -> List.of(finite(x), finite(density), finite(cdf)));
    }
}

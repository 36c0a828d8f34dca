package org.example.repdens.core.steps.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

import org.example.repdens.core.family.FamilySpec;
import org.example.repdens.core.fitting.ComponentRule;
import org.example.repdens.core.fitting.FittedDensity;
import org.example.repdens.core.fitting.Interval;
import org.example.repdens.core.fitting.Uncertainty;
import org.example.repdens.core.steps.Numbered;
import org.example.repdens.core.steps.input.Outside;
import org.example.repdens.core.table.Column;
import org.example.repdens.core.table.Value;
import org.example.repdens.core.text.Words;

/** The columns and cells of a fit's summary and curves. Immutable. */
final class FitRows {
    private static final Value OK = Value.of("ok");

    private final FitOptions options;
    private final int parameters;
    private final Value method;
    private final int summaryWidth;

    FitRows(FitOptions options, FamilySpec family) {
        this.options = options;
        parameters = options.components() instanceof ComponentRule.Fixed fixed ? fixed.count() : family.maxComponents();
        method = Value.of(options.method().name().toLowerCase(Locale.ROOT));
        summaryWidth = summaryColumns().size();
    }

    List<Column> summaryColumns() {
        List<Column> columns = new ArrayList<>(List.of(Column.whole("n"), Column.whole("n_outside"),
            Column.text("method"), Column.whole("components"), Column.number("log_likelihood"), Column.number("aic"),
            Column.number("mean"), Column.number("sd")));
        options.quantiles().forEach(probability -> addEstimate(columns, "q" + Words.exact(probability)));
        options.returnPeriods().forEach(period -> addEstimate(columns, levelName(period)));
        Numbered.addColumns(columns, "theta", parameters);
        columns.add(Column.text("status"));
        return columns;
    }

    private static String levelName(double period) {
        return "rl" + Words.exact(period);
    }

    private void addEstimate(List<Column> columns, String name) {
        columns.add(Column.number(name));
        addLimits(columns, name);
    }

    private void addLimits(List<Column> columns, String name) {
        if (options.hasIntervals()) {
            columns.add(Column.number(name + "_lower"));
            columns.add(Column.number(name + "_upper"));
        }
    }

    List<Column> curveColumns() {
        List<Column> columns = new ArrayList<>(List.of(Column.number("x"), Column.number("density"),
            Column.number("cdf")));
        addLimits(columns, "density");
        return columns;
    }

    List<Value> summary(FittedDensity fit, Optional<Uncertainty> uncertainty, long outside) {
        List<Value> row = start(fit.sampleSize(), outside);
        row.add(Value.of((long) fit.components()));
        row.add(Value.of(fit.logLikelihood()));
        row.add(Value.of(fit.aic()));
        row.add(Value.of(fit.mean()));
        row.add(Value.of(fit.standardDeviation()));
        for (double probability : options.quantiles()) {
            row.add(Value.of(fit.quantile(probability)));
            uncertainty.ifPresent(known -> addLimits(row, known.quantile(probability)));
        }
        for (double period : options.returnPeriods()) {
            row.add(Value.of(fit.returnLevel(period)));
            uncertainty.ifPresent(known -> addLimits(row, known.returnLevel(period)));
        }
        Numbered.addCells(row, fit.naturalParameters(), parameters);
        List<String> reasons = new ArrayList<>();
        if (fit.reachedLimit()) {
            reasons.add("the shape was held at the limit of what the family allows");
        }
        List<String> limited = limitedLevels(fit);
        if (!limited.isEmpty()) {
            reasons.add("the end of the range decides " + String.join(", ", limited));
        }
        row.add(status(reasons, outside));
        return row;
    }

    List<String> limitedLevels(FittedDensity fit) {
        return options.returnPeriods().isEmpty() ? List.of()
            : options.returnPeriods().stream().filter(fit::isLimitedByRange).map(FitRows::levelName).toList();
    }

    List<Value> summaryWithoutValues(long outside) {
        List<Value> row = start(0, outside);
        while (row.size() < summaryWidth - 1) {
            row.add(Value.MISSING);
        }
        row.add(status(new ArrayList<>(List.of("no usable value")), outside));
        return row;
    }

    private List<Value> start(long size, long outside) {
        List<Value> row = new ArrayList<>(summaryWidth);
        row.add(Value.of(size));
        row.add(Value.of(outside));
        row.add(method);
        return row;
    }

    private Value status(List<String> reasons, long outside) {
        if (outside > 0) {
            reasons.add(0, Words.count(outside, "value") + " outside the range "
                + (options.outside() == Outside.CLAMP ? "moved to its nearest end" : "left out"));
        }
        return reasons.isEmpty() ? OK : Value.of(String.join("; ", reasons));
    }

    private static void addLimits(List<Value> row, Interval interval) {
        row.add(Value.of(interval.lower()));
        row.add(Value.of(interval.upper()));
    }

    List<List<Value>> curve(FittedDensity fit, Optional<Uncertainty> uncertainty) {
        double[] points = fit.family().points();
        double[] densities = fit.densities();
        List<Interval> band = uncertainty.map(Uncertainty::band).orElse(List.of());
        List<List<Value>> rows = new ArrayList<>(points.length);
        for (int i = 0; i < points.length; i++) {
            List<Value> row = new ArrayList<>(5);
            row.add(Value.of(points[i]));
            row.add(Value.of(densities[i]));
            row.add(Value.of(fit.cumulativeProbabilityAt(i)));
            if (!band.isEmpty()) {
                addLimits(row, band.get(i));
            }
            rows.add(row);
        }
        return rows;
    }
}

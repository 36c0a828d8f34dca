package org.example.repdens.core.rows;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

import org.apache.commons.math3.distribution.NormalDistribution;
import org.example.repdens.core.Monitor;
import org.example.repdens.core.data.Traits;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.fitting.FittedDensity;
import org.example.repdens.core.fitting.Interval;
import org.example.repdens.core.steps.fit.FitOptions;
import org.example.repdens.core.steps.fit.FitStep;
import org.example.repdens.core.steps.fit.FittedDensities;
import org.example.repdens.core.steps.input.ColumnChoice;
import org.example.repdens.core.steps.train.TrainStep;
import org.example.repdens.core.table.Column;
import org.example.repdens.core.testing.Checks;
import org.example.repdens.core.testing.MemoryTable;
import org.example.repdens.core.testing.Written;
import org.example.repdens.core.training.Training;

/** Suppliers whose log lead times are normal, with a level that follows mode and quantity and a spread by mode. */
final class Orders {
    static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);
    static final List<String> MODES = List.of("air", "road", "sea");
    static final int GROUPS = 200;
    static final ColumnChoice COLUMNS = ColumnChoice.guessed().withGroups(List.of("supplier")).withValue("days");
    static final Training TRAINING = Training.defaults().withCovariates(List.of("mode", "quantity"));

    private static final double[] SHIFTS = {0, 0.5, 1.2};
    private static final double[] SPREADS = {0.2, 0.3, 0.5};

    final double[] levels;
    final List<List<Traits>> rows = new ArrayList<>();
    final MemoryTable table = new MemoryTable(Column.text("supplier"), Column.text("days"), Column.text("mode"),
        Column.number("quantity"));

    /** @param cell what the table shows of a lead time in such a row */
    Orders(long seed, BiFunction<Double, Traits, String> cell) {
        Random random = new Random(seed);
        levels = DoubleStream.generate(() -> random.nextGaussian(2, 0.3)).limit(GROUPS).toArray();
        for (int group = 0; group < GROUPS; group++) {
            rows.add(Stream.generate(() -> row(MODES.get(random.nextInt(MODES.size())),
                Math.ceil(Math.exp(random.nextGaussian(4, 1))))).limit(random.nextInt(3, 22)).toList());
            for (Traits row : rows.get(group)) {
                table.add(name(group), cell.apply(Math.exp(random.nextGaussian(centre(group, row), spread(row))), row),
                    row.texts().get("mode"), row.numbers().get("quantity"));
            }
        }
    }

    static String name(int group) {
        return String.format(Locale.ROOT, "s%03d", group);
    }

    static Traits row(String mode, double quantity) {
        return new Traits(Map.of("quantity", quantity), Map.of("mode", mode));
    }

    private double centre(int group, Traits row) {
        return levels[group] + SHIFTS[MODES.indexOf(row.texts().get("mode"))]
            + 0.15 * Math.log(row.numbers().get("quantity"));
    }

    private static double spread(Traits row) {
        return SPREADS[MODES.indexOf(row.texts().get("mode"))];
    }

    double quantile(int group, Traits row, double probability) {
        return Math.exp(centre(group, row) + spread(row) * NORMAL.inverseCumulativeProbability(probability));
    }

    double mean(int group, Traits row) {
        return Math.exp(centre(group, row) + spread(row) * spread(row) / 2);
    }

    double above(int group, Traits row, double days) {
        return NORMAL.cumulativeProbability((centre(group, row) - Math.log(days)) / spread(row));
    }

    static DensityFamily train(Training training, MemoryTable table) {
        return TrainStep.prepare(training, COLUMNS, table.columns()).run(table, Monitor.SILENT).family();
    }

    /** The fitted densities, and their summary. */
    record Fitted(FittedDensities densities, Written summary, List<String> warnings) {
        FittedDensity group(int group) {
            return densities.fit(densities.groups().get(group));
        }
    }

    static Fitted fit(DensityFamily family, MemoryTable table, FitOptions options) {
        FitStep step = FitStep.prepare(family.spec(), options, COLUMNS, table.columns());
        Written summary = new Written(step.summaryLayout());
        FitStep.Result result = step.run(family, table, summary, Optional.empty(), Monitor.SILENT);
        return new Fitted(result.densities(), summary, result.warnings());
    }

    /** The intervals hold the truth about nine times in ten, and the estimates are within a factor on average. */
    static void assertNear(String what, IntToDoubleFunction truth, IntToDoubleFunction estimate,
        IntFunction<Interval> interval, double bias) {
        double held = 0;
        double truths = 0;
        double estimates = 0;
        for (int group = 0; group < GROUPS; group++) {
            double expected = truth.applyAsDouble(group);
            Interval limits = interval.apply(group);
            held += limits.lower() <= expected && expected <= limits.upper() ? 1.0 / GROUPS : 0;
            truths += expected;
            estimates += estimate.applyAsDouble(group);
        }
        Checks.assertBetween(what + " held", 0.8, 0.995, held);
        Checks.assertBetween(what + " bias", -bias, bias, Math.log(estimates / truths));
    }
}

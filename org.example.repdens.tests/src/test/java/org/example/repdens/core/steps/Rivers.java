package org.example.repdens.core.steps;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;

import org.example.repdens.core.Monitor;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.steps.fit.FitOptions;
import org.example.repdens.core.steps.input.ColumnChoice;
import org.example.repdens.core.steps.train.TrainStep;
import org.example.repdens.core.table.Column;
import org.example.repdens.core.testing.MemoryTable;
import org.example.repdens.core.training.Training;

/** Simulated tables of site, depth and area, with predictive families for them. Depths are text, so can be censored. */
public final class Rivers {
    /** The standard deviation of the logarithms within a site. */
    public static final double WITHIN = 0.4;
    /** Log-normal depths whose median is near the site's area. */
    public static final DensityFamily WITH_AREA = train(Training.defaults().withCovariates(List.of("area")),
        (median, random) -> median * Math.exp(WITHIN * random.nextGaussian()));
    public static final DensityFamily PLAIN = train(Training.defaults(),
        (median, random) -> median * Math.exp(WITHIN * random.nextGaussian()));
    /** Dry three times in ten. */
    public static final DensityFamily WITH_ZEROS = train(Training.defaults(),
        (median, random) -> random.nextDouble() < 0.3 ? 0 : median * Math.exp(WITHIN * random.nextGaussian()));
    /** Small whole numbers. */
    public static final DensityFamily IN_STEPS = train(Training.defaults(),
        (median, random) -> Math.floor(-Math.log(random.nextDouble()) * Math.sqrt(median) / 2));
    /** On both sides of zero. */
    public static final DensityFamily UNBOUNDED = train(Training.defaults(),
        (median, random) -> Math.log(median) - 2 + WITHIN * random.nextGaussian());

    private Rivers() {
    }

    public static MemoryTable table() {
        return new MemoryTable(Column.text("site"), Column.text("depth"), Column.number("area"));
    }

    /** Adds a row for each depth. */
    public static MemoryTable add(MemoryTable table, String site, Double area, Object... depths) {
        Arrays.stream(depths).forEach(depth -> table.add(site, depth, area));
        return table;
    }

    public static ColumnChoice columns() {
        return ColumnChoice.guessed().withGroups(List.of("site")).withValue("depth");
    }

    public static Fitted fit(DensityFamily family, MemoryTable table, FitOptions options) {
        return Fitted.of(family, table, options, columns(), Monitor.SILENT);
    }

    private static DensityFamily train(Training training, ToDoubleBiFunction<Double, Random> depth) {
        Random random = new Random(1);
        MemoryTable table = table();
        for (int site = 0; site < 80; site++) {
            double area = 10 * Math.exp(random.nextGaussian());
            double median = area * Math.exp(0.2 * random.nextGaussian());
            for (int year = 0; year < 25; year++) {
                table.add("s" + site, depth.applyAsDouble(median, random), area);
            }
        }
        return TrainStep.prepare(training, columns(), table.columns()).run(table, Monitor.SILENT).family();
    }
}

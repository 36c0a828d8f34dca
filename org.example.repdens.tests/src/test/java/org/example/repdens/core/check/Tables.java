package org.example.repdens.core.check;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.stream.DoubleStream;

import org.example.repdens.core.Monitor;
import org.example.repdens.core.data.Observation;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.steps.Fitted;
import org.example.repdens.core.steps.fit.FitOptions;
import org.example.repdens.core.steps.fit.FitStep;
import org.example.repdens.core.steps.input.ColumnChoice;
import org.example.repdens.core.steps.predict.PredictStep;
import org.example.repdens.core.steps.sample.SampleStep;
import org.example.repdens.core.steps.train.TrainStep;
import org.example.repdens.core.steps.train.Trained;
import org.example.repdens.core.table.Column;
import org.example.repdens.core.testing.Families;
import org.example.repdens.core.testing.MemoryTable;
import org.example.repdens.core.testing.StoredFamilies;
import org.example.repdens.core.testing.Written;
import org.example.repdens.core.training.Training;

/** Takes tables through the steps, as the nodes do. */
final class Tables {
    private static final ColumnChoice COLUMNS = ColumnChoice.guessed().withGroups(List.of("site")).withValue("depth");

    /** The Predictor's rows and warnings. */
    record Predicted(Written rows, List<String> warnings) { }

    private Tables() {
    }

    /** Each group gets its own law from the function. */
    static Map<String, double[]> draw(int groups, int size, long seed, Function<Random, DoubleSupplier> law) {
        Random random = new Random(seed);
        Map<String, double[]> drawn = new LinkedHashMap<>();
        for (int g = 0; g < groups; g++) {
            drawn.put("g" + g, DoubleStream.generate(law.apply(random)).limit(size).toArray());
        }
        return drawn;
    }

    static Map<String, List<Observation>> observed(Map<String, double[]> groups,
        Function<Double, Observation> recording) {
        Map<String, List<Observation>> observed = new LinkedHashMap<>();
        groups.forEach((name, values) -> observed.put(name, Arrays.stream(values).boxed().map(recording).toList()));
        return observed;
    }

    static MemoryTable exact(Map<String, double[]> groups) {
        return of(observed(groups, Observation::of));
    }

    /** A row for each count, with censored values as text. */
    static MemoryTable of(Map<String, List<Observation>> groups) {
        MemoryTable table = new MemoryTable(Column.text("site"), Column.text("depth"));
        groups.forEach((name, rows) -> rows.forEach(one -> {
            for (int i = 0; i < one.count(); i++) {
                table.add(name, one.censoring().sign() + one.value());
            }
        }));
        return table;
    }

    static TrainStep trainStep(Training training, MemoryTable table) {
        return TrainStep.prepare(training, COLUMNS, table.columns());
    }

    static Trained<Object> train(Training training, MemoryTable table) {
        return trainStep(training, table).run(table, Monitor.SILENT);
    }

    /** As it comes back from its file. */
    static DensityFamily stored(DensityFamily family) {
        try {
            return StoredFamilies.read(Families.text(family));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Without curves. */
    static Fitted fit(DensityFamily family, MemoryTable table, FitOptions options) {
        FitStep step = FitStep.prepare(family.spec(), options, COLUMNS, table.columns());
        Written summary = new Written(step.summaryLayout());
        FitStep.Result result = step.run(family, table, summary, Optional.empty(), Monitor.SILENT);
        return new Fitted(summary, new Written(step.curvesLayout()), result.densities(), result.warnings());
    }

    static Predicted predict(Fitted fitted, MemoryTable table) {
        PredictStep step = PredictStep.prepare(fitted.densities().spec(), COLUMNS, table.columns());
        Written rows = new Written(step.layout());
        return new Predicted(rows, step.run(fitted.densities(), table, rows, Monitor.SILENT));
    }

    /** Gives the warnings. */
    static List<String> sample(Fitted fitted, int draws) {
        SampleStep step = SampleStep.prepare(fitted.densities().spec(), draws, 1);
        Written rows = new Written(step.layout());
        return step.run(fitted.densities(), (kept, added) -> rows.add(new ArrayList<>(kept), added), Monitor.SILENT);
    }

    static long countOk(Written rows) {
        return rows.column("status").stream().filter("ok"::equals).count();
    }
}

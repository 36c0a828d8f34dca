package org.example.repdens.core.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.example.repdens.core.Monitor;
import org.example.repdens.core.data.Group;
import org.example.repdens.core.data.Scale;
import org.example.repdens.core.data.Tail;
import org.example.repdens.core.evaluation.Comparison;
import org.example.repdens.core.evaluation.Comparison.Entry;
import org.example.repdens.core.evaluation.Comparison.Gain;
import org.example.repdens.core.evaluation.Comparison.LevelScore;
import org.example.repdens.core.evaluation.Difference;
import org.example.repdens.core.evaluation.Estimator;
import org.example.repdens.core.evaluation.Level;
import org.example.repdens.core.evaluation.Measured;
import org.example.repdens.core.evaluation.SizeBand;
import org.example.repdens.core.family.Alignment;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.steps.fit.FitOptions;
import org.example.repdens.core.steps.fit.FitStep;
import org.example.repdens.core.steps.fit.FittedDensities;
import org.example.repdens.core.steps.input.ColumnChoice;
import org.example.repdens.core.table.Column;
import org.example.repdens.core.testing.MemoryTable;
import org.example.repdens.core.training.Training;

/** Seeded groups, families and fits for the views to show. */
final class Examples {
    static final String MARKUP = "</script><b>";
    static final Training TRAINING = Training.defaults().withScale(Scale.LINEAR)
        .withColumnNames(List.of("station"), "rain");
    static final DensityFamily ALIGNED = TRAINING.withScale(Scale.LOG).withAlignment(Alignment.LEVEL_AND_SPREAD)
        .train(stations());

    private Examples() {
    }

    /** Stations s0, s1, … with 80, 81, … skewed positive values, whose level and spread differ. */
    static List<Group> stations() {
        Random random = new Random(7);
        return IntStream.range(0, 30).mapToObj(i -> {
            double level = 3 + 0.3 * random.nextGaussian();
            double spread = 0.4 * Math.exp(0.3 * random.nextGaussian());
            return Group.of("s" + i, DoubleStream.generate(() -> Math.exp(level + spread * random.nextGaussian()))
                .limit(80 + i).toArray());
        }).toList();
    }

    static FittedDensities fit(DensityFamily family, FitOptions options, List<Group> groups) {
        return fit(family, options, new MemoryTable(Column.text(family.spec().groupColumns().get(0)),
            Column.number(family.spec().valueColumn())).addGroups(groups));
    }

    static FittedDensities fit(DensityFamily family, FitOptions options, MemoryTable table) {
        return FitStep.prepare(family.spec(), options, ColumnChoice.guessed(), table.columns())
            .run(family, table, (kept, added) -> { }, Optional.empty(), Monitor.SILENT).densities();
    }

    /** MAP is best; Gamma is far beyond the others, and GEV failed on all 20 groups of each band. */
    static Comparison comparison() {
        List<Entry> entries = new ArrayList<>();
        for (SizeBand band : List.of(SizeBand.UP_TO_10, SizeBand.UP_TO_35, SizeBand.ALL)) {
            double none = Double.NaN;
            entries.addAll(List.of(new Entry(band, Estimator.MLE, 20, 0, 2.1, 0.4, 0.02, 0.1, 0.03, tails(1.2, 0.01)),
                new Entry(band, Estimator.MAP, 20, 0, 2, 0.3, 0.01, 0, 0, tails(1, 0)),
                new Entry(band, Estimator.KDE, 20, 0, 2.25, 0.5, none, 0.25, 0.05, tails(3, 0.05)),
                new Entry(band, Estimator.GAMMA, 20, 0, 502, 900, none, 500, 200, tails(6, 0.2)),
                new Entry(band, Estimator.GEV, 20, 20, none, none, none, none, none, tails(none, none))));
        }
        return new Comparison(entries, Estimator.MAP, "It helps.\nOn " + MARKUP + ".",
            List.of(new Gain(Estimator.KDE, new Difference(0.2, 0.05), new Difference(0.25, 0.1))), Tail.LOWER,
            List.of("Left out " + MARKUP + "."));
    }

    /** Each level is passed so many times too often, and its score lies so far above 0.5. */
    static List<LevelScore> tails(double factor, double excess) {
        return Stream.of(Level.values()).map(level -> new LevelScore(new Measured(factor * level.chance(), 0.001),
            0.5 + excess, new Measured(excess, excess / 4))).toList();
    }
}

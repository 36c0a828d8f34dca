package org.example.repdens.core.time;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.apache.commons.math3.stat.StatUtils;
import org.example.repdens.core.numeric.Matrices;
import org.example.repdens.core.numeric.Vectors;

/** One round of learning the level's pattern, the groups' own departures from it, and the runs. */
public final class LevelFit {
    private final TimeModel model;
    private final Stage stage;
    /** The equations of all groups, for the shared coefficients' changes. */
    private final double[][] shared;
    private final Scoring departures;
    private final List<RunSearch.Residuals> residuals = new ArrayList<>();
    private final List<Course> courses = new ArrayList<>();
    private final double[] typical;
    private final Map<Cycle, Clusters> clusters = new EnumMap<>(Map.of(Cycle.WEEK, new Clusters(1), Cycle.DAY,
        new Clusters(24)));

    /** What a round learns: the shared pattern, the runs, or the shared pattern and the own departures. */
    public enum Stage { SHARED, RUNS, OWN }

    /** Solves each group under the model as it stands. */
    public LevelFit(TimeModel model, List<Series> groups, Stage stage) {
        this.model = model;
        this.stage = stage;
        shared = new double[model.level().mean().length + 2][model.level().mean().length + 2];
        departures = new Scoring(model.own());
        typical = model.level().typical().clone();
        clusters.keySet().removeIf(cycle -> !model.timeline().has(cycle));
        double share = RunSearch.MOST_ROWS / groups.stream().mapToDouble(Series::size).sum();
        for (Series group : groups) {
            GroupSystem system = new GroupSystem(model, group);
            if (stage != Stage.RUNS) {
                add(system);
            } else if (Series.isTaken(courses.size(), share)) {
                residuals.add(system.residuals());
            }
            courses.add(system.course());
            Vectors.addScaled(typical, 1.0 / groups.size(), system.anchor());
        }
    }

    private void add(GroupSystem system) {
        Marginal marginal = system.marginal();
        departures.add(marginal);
        clusters.values().forEach(system::addTo);
        int[] columns = system.sharedColumns();
        for (int i = 1; i < columns.length; i++) {
            double[] row = marginal.row(i);
            double[] sums = shared[columns[i]];
            for (int j = 1; j < columns.length; j++) {
                sums[columns[j]] += row[j];
            }
            sums[sums.length - 1] += row[marginal.values()];
        }
    }

    /** In the groups' order. */
    public List<Course> courses() {
        return courses;
    }

    /**
     * The model after this round. Runs are what a part is most easily taken for, so where they are sought, they alone
     * change.
     */
    public TimeModel next() {
        double spread = StatUtils.geometricMean(courses.stream().mapToDouble(Course::spread).toArray());
        Pattern level = model.level();
        Blocks own = model.own();
        Runs runs = model.runs();
        double doubt = model.spreadDoubt();
        if (stage == Stage.RUNS) {
            runs = RunSearch.besideTrends(residuals, runs);
        } else {
            Marginal plain = plain();
            level = level.given(plain, variances(plain), typical);
            doubt = spreadDoubt(plain, level.blocks());
            own = stage == Stage.SHARED ? own
                : departures.next(part -> model.level().parts().get(part) != Part.BENDS, part -> false);
        }
        return new TimeModel(level, model.grains(), own, spread, doubt, runs, model.stretch(),
            model.pile(), model.pileRuns());
    }

    /** For the coefficients themselves, not their changes. What clusters of rows can feign of them is noise. */
    private Marginal plain() {
        double[][] products = Matrices.copy(shared);
        int last = products.length - 1;
        for (int i = 1; i < last; i++) {
            products[i][last] += Vectors.dot(Arrays.copyOfRange(products[i], 1, last), model.level().mean());
            products[last][i] = products[i][last];
        }
        int[] owners = model.own().owners();
        double[] feigned = new double[owners.length];
        clusters.forEach((cycle, found) -> {
            double excess = found.dispersion() - 1;
            IntStream.range(0, owners.length).filter(k -> products[k + 1][k + 1] > 0
                && model.level().parts().get(owners[k]).cycle().equals(Optional.of(cycle)))
                .forEach(k -> feigned[k] = excess / products[k + 1][k + 1]);
        });
        Marginal plain = new Marginal(products);
        plain.integrate(feigned);
        return plain;
    }

    /** A trend and periods can stand in for each other, so each is tried first. */
    private Blocks variances(Marginal plain) {
        Blocks now = model.level().blocks();
        int parts = model.own().size();
        IntPredicate line = block -> block < parts && model.level().parts().get(block) == Part.LINE;
        Stream<Blocks> starts = IntStream.range(0, now.size()).anyMatch(now::isOpen) ? Stream.of(now)
            : Stream.<IntPredicate>of(block -> block >= parts, block -> block < parts)
                .map(first -> new Scoring(now).add(plain).next(first, line));
        List<Blocks> ends = starts.map(start -> Scoring.climb(plain, start, line)).toList();
        return Collections.max(ends, Comparator.comparingDouble(end -> Scoring.logEvidence(plain, end)));
    }

    private double spreadDoubt(Marginal plain, Blocks blocks) {
        int[] open = IntStream.range(model.own().size(), blocks.size()).filter(blocks::isOpen).toArray();
        Scoring scoring = new Scoring(blocks).add(Scoring.integrated(plain, blocks));
        double whole = 1 + Arrays.stream(open).mapToDouble(block -> blocks.variances()[block]).sum();
        return Math.min(0.25, Arrays.stream(open).mapToDouble(scoring::errorVariance).sum() / (4 * whole * whole));
    }
}

package org.example.repdens.core.training.likelihood;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

import org.example.repdens.core.InputException;
import org.example.repdens.core.Monitor;
import org.example.repdens.core.data.Grid;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.numeric.Parallel;
import org.example.repdens.core.numeric.Sorting;
import org.example.repdens.core.training.shape.Learnt;

/**
 * Learns a family from groups of any size: each log density is a smooth basis with normal coefficients, whose mean
 * and covariance are estimated from the values themselves. The model is set out in docs/method.md.
 */
public final class LikelihoodTraining {
    private static final int GROUPS_PER_TASK = 256;
    private static final Comparator<Sample> BY_CONTENT = Comparator
        .<Sample>comparingDouble(sample -> sample.value(sample.distinct() / 2)).thenComparingLong(Sample::size)
        .thenComparing(Sample::values, Arrays::compare).thenComparing(Sample::counts, Arrays::compare);
    /** With no factor and fewer of a group's coefficients than this decided by its own values, groups are alike. */
    private static final double LEAST_OWN_FREEDOM = 0.5;

    private LikelihoodTraining() {
    }

    /** The samples are on the working scale, within the even grid; the family's own grid may be another. */
    public static Learnt learn(Grid even, List<Sample> samples, int maxComponents, Monitor monitor) {
        if (samples.stream().allMatch(sample -> sample.size() < 2)) {
            throw new InputException("Every group has only one value, so the spread within groups cannot be told from "
                + "that between them. Check the group column: it should repeat, not number the rows.");
        }
        // Ordered by their content, so that the order of the rows makes no difference to what is selected.
        int[] order = IntStream.range(0, samples.size()).boxed()
            .sorted(Sorting.cancellable(Comparator.comparing(samples::get, BY_CONTENT), monitor))
            .mapToInt(i -> i).toArray();
        Margins margins = new Margins(even, samples);
        Learnt learnt = learnInOrder(margins.inner(), Arrays.stream(order).mapToObj(samples::get).toList(),
            maxComponents, monitor);
        double[][] scores = new double[order.length][];
        IntStream.range(0, order.length).forEach(i -> scores[order[i]] = learnt.scores()[i]);
        List<String> warnings = new ArrayList<>(learnt.warnings());
        if (margins.exist()) {
            warnings.add("A bound lies far beyond all values. Nothing can be learnt out there, so every group gets "
                + "the same fading tail; check the bounds.");
        }
        return new Learnt(margins.exist() ? margins.extend(learnt.shapes()) : learnt.shapes(), learnt.momentPriors(),
            scores, warnings);
    }

    private static Learnt learnInOrder(Grid even, List<Sample> samples, int maxComponents, Monitor monitor) {
        monitor.report(0, "Laying out the basis");
        Pool pool = new Pool(samples, even);
        Warp warp = Warp.choose(pool);
        monitor.checkCancelled();
        Basis basis = new Basis(GridLayout.follow(even, pool, warp), pool, warp);
        Variation variation = new Variation();
        pool.groups().forEach(group -> variation.add(group, warp));
        Population population = new Population(basis, variation, samples.size());
        double[] start = population.prior().mean();
        double step = pool.step();
        List<GroupState> groups = Parallel.slices(samples.size(), GROUPS_PER_TASK, monitor,
            (from, to) -> samples.subList(from, to).stream().map(sample -> GroupState.of(sample, basis, step, start))
                .toList())
            .stream().flatMap(List::stream).toList();

        List<String> warnings = new ArrayList<>();
        Rounds.Outcome outcome = new Rounds(basis, groups, population, monitor.part(0.05, 0.9)).run();
        if (!outcome.settled()) {
            warnings.add("Training did not settle. The family can be used, but check it with an evaluation; the log "
                + "scale or tighter bounds may help.");
        }
        if (population.factors() == 0 && outcome.ownFreedom() < LEAST_OWN_FREEDOM) {
            warnings.add("The groups hardly differ beyond chance: all estimates will be near the pooled density.");
        }
        if (GridLayout.resolution(basis.grid(), pool) < GridLayout.LEAST / 2) {
            warnings.add("The groups are so narrow beside the whole range that the grid shows them only coarsely. Try "
                + "the log scale or more grid points, or subtract each group's typical value first.");
        }
        return new PrincipalShapes(basis, outcome.prior(), groups).learn(maxComponents, warnings,
            monitor.part(0.9, 1));
    }
}

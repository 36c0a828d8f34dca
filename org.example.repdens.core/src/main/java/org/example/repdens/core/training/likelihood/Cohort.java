package org.example.repdens.core.training.likelihood;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

import org.example.repdens.core.Monitor;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.model.Frame;
import org.example.repdens.core.model.Lattice;
import org.example.repdens.core.model.Observed;
import org.example.repdens.core.numeric.Parallel;
import org.example.repdens.core.numeric.Vectors;

/** The groups of one training in one frame, largest first, each with where its posterior last peaked. */
final class Cohort {
    /** No group counts for more values: it has then shown its shape, and would only ask for wiggles. */
    private static final double MOST_WEIGHT = 5000;
    private static final int GROUPS_PER_TASK = 512;

    private final List<Observed> groups;
    private final double[][] modes;
    private final double[][] levels;

    Cohort(List<Sample> samples, Frame frame, Monitor monitor) {
        // So that no one group decides the others' shape, it counts for no more than the next, or a fifth of all.
        double[] sizes = samples.stream().mapToDouble(sample -> Math.min(MOST_WEIGHT, sample.size())).sorted()
            .toArray();
        double most = Math.min(MOST_WEIGHT, Math.max(sizes[sizes.length - 2],
            Arrays.stream(sizes, 0, sizes.length - 1).sum() / 4));
        groups = Parallel.slices(samples.size(), GROUPS_PER_TASK, monitor, (from, to) -> samples.subList(from, to)
            .stream().map(sample -> Observed.of(sample, frame, most)).toList())
            .stream().flatMap(List::stream).toList();
        levels = new double[groups.size()][];
        modes = new double[groups.size()][];
    }

    int size() {
        return groups.size();
    }

    Observed observed(int group) {
        return groups.get(group);
    }

    double values() {
        return groups.stream().mapToDouble(Observed::weight).sum();
    }

    long repetitive() {
        return groups.stream().filter(Observed::isRepetitive).count();
    }

    double largest() {
        return groups.stream().mapToDouble(Observed::size).max().orElseThrow();
    }

    /** As θ around this mean. */
    Optional<double[]> start(int group, Axes axes, double[] mean) {
        return Optional.ofNullable(modes[group]).map(mode -> {
            double[] deviation = mode.clone();
            Vectors.addScaled(deviation, -1, mean);
            return axes.toTheta(deviation);
        });
    }

    /** Any thread may call it, for a group that no other has in hand. */
    void remember(int group, Lattice lattice, Axes axes, double[] mean) {
        levels[group] = lattice.law().placement() == 0 ? null : lattice.ownLevel();
        modes[group] = axes.toDeviation(lattice.mode());
        Vectors.addScaled(modes[group], 1, mean);
    }

    /** See {@link Lattice#ownLevel()}; without the groups that say nothing of their level. */
    List<double[]> ownLevels(int[] chosen) {
        return Arrays.stream(chosen).mapToObj(group -> levels[group])
            .filter(level -> level != null && level[1] > 0 && Double.isFinite(level[0] + level[1])).toList();
    }
}

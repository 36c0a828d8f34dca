package org.example.repdens.core.training.likelihood;

import java.util.List;
import java.util.Optional;

import org.example.repdens.core.Monitor;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.model.Frame;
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

    Cohort(List<Sample> samples, Frame frame, Monitor monitor) {
        groups = Parallel.slices(samples.size(), GROUPS_PER_TASK, monitor, (from, to) -> samples.subList(from, to)
            .stream().map(sample -> Observed.of(sample, frame, MOST_WEIGHT)).toList())
            .stream().flatMap(List::stream).toList();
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
    void remember(int group, double[] theta, Axes axes, double[] mean) {
        modes[group] = axes.toDeviation(theta);
        Vectors.addScaled(modes[group], 1, mean);
    }
}

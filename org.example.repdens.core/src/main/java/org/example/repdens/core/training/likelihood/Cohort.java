package org.example.repdens.core.training.likelihood;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

import org.example.repdens.core.Monitor;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.model.Frame;
import org.example.repdens.core.model.Observed;
import org.example.repdens.core.model.Recording;
import org.example.repdens.core.numeric.Parallel;

/** The groups of one training in one frame, largest first, each with where its posterior last peaked. */
final class Cohort {
    /** No group counts for more values: it has then shown its shape, and would only ask for wiggles. */
    private static final double MOST_WEIGHT = 5000;
    /** Nor for more than so many on each of scattered values, which ask for spikes that no smooth shape has. */
    private static final double MOST_PER_VALUE = 30;
    private static final int GROUPS_PER_TASK = 512;

    private final List<Observed> groups;
    private final double[][] modes;

    Cohort(List<Sample> samples, Frame frame, Monitor monitor) {
        groups = Parallel.slices(samples.size(), GROUPS_PER_TASK, monitor, (from, to) -> samples.subList(from, to)
            .stream().map(sample -> Observed.of(sample, frame, mostWeight(sample, frame.recording()))).toList())
            .stream().flatMap(List::stream).toList();
        modes = new double[groups.size()][];
    }

    private static double mostWeight(Sample sample, Recording recording) {
        long neighbours = IntStream.range(1, sample.distinct())
            .filter(i -> sample.value(i) - sample.value(i - 1) < 1.5 * recording.resolution()).count();
        boolean scattered = sample.distinct() > 1 && 2 * neighbours < sample.distinct() - 1
            || sample.distinct() == 1 && !recording.coarse();
        double others = sample.within(0, 0).weight() + sample.censoredBelow().weight()
            + sample.censoredAbove().weight();
        return scattered ? Math.min(MOST_WEIGHT, MOST_PER_VALUE * sample.distinct() + others) : MOST_WEIGHT;
    }

    int size() {
        return groups.size();
    }

    Observed observed(int group) {
        return groups.get(group);
    }

    double largest() {
        return groups.stream().mapToDouble(Observed::size).max().orElseThrow();
    }

    Optional<double[]> start(int group, Axes axes) {
        return Optional.ofNullable(modes[group]).map(axes::toTheta);
    }

    /** Any thread may call it, for a group that no other has in hand. */
    void remember(int group, double[] theta, Axes axes) {
        modes[group] = axes.toDeviation(theta);
    }
}

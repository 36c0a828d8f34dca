package org.example.repdens.core.training.likelihood;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.example.repdens.core.data.Grid;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.family.Component;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.family.Shapes;

/**
 * The parts of the range that lie far beyond all values. A basis stretched over them would be too coarse where the
 * values are, so the shapes are learnt without them and continued afterwards, with a tail that fades.
 */
final class Margins {
    /** How far beyond the values, in their spans, a bound counts as far, and where learning then stops. */
    private static final double FAR = 1.5;
    private static final double LEARNT = 1;
    private static final int POINTS = 32;
    /** The density falls with this power of the distance, which leaves its mean and variance as they are. */
    private static final double POWER = 12;

    private final Grid whole;
    private final Grid inner;
    private final double unit;

    Margins(Grid even, List<Sample> samples) {
        whole = even;
        double lowest = samples.stream().mapToDouble(Sample::min).min().orElseThrow();
        double highest = samples.stream().mapToDouble(Sample::max).max().orElseThrow();
        double span = highest - lowest;
        unit = span / 8;
        inner = Grid.even(lowest - even.lower() > FAR * span ? lowest - LEARNT * span : even.lower(),
            even.upper() - highest > FAR * span ? highest + LEARNT * span : even.upper(),
            Math.min(even.size(), DensityFamily.MAX_GRID_SIZE - 2 * POINTS));
    }

    boolean exist() {
        return inner.lower() > whole.lower() || inner.upper() < whole.upper();
    }

    /** The even grid on which to learn. */
    Grid inner() {
        return exist() ? inner : whole;
    }

    /** The shapes on the whole range; the groups do not differ in the margins. */
    Shapes extend(Shapes learnt) {
        Grid part = learnt.grid();
        double[] points = Stream.of(towards(part.lower(), whole.lower()), Arrays.stream(part.points()),
            towards(part.upper(), whole.upper())).flatMapToDouble(some -> some).sorted().distinct().toArray();
        double[] learntMean = learnt.mean();
        double[] mean = Arrays.stream(points)
            .map(x -> part.interpolate(learntMean, x) - POWER * Math.log1p(Math.abs(x - part.clamp(x)) / unit))
            .toArray();
        List<Component> components = learnt.components().stream().map(component -> {
            double[] function = component.function();
            return Component.of(Arrays.stream(points).map(x -> part.interpolate(function, x)).toArray(),
                component.eigenvalue(), component.priorVariance(), component.lowerLimit(), component.upperLimit());
        }).toList();
        return Shapes.of(Grid.of(points), mean, components, learnt.totalVariance());
    }

    private DoubleStream towards(double from, double bound) {
        double reach = Math.log1p(Math.abs(bound - from) / unit);
        return IntStream.rangeClosed(1, POINTS).mapToDouble(i -> i == POINTS ? bound
            : from + Math.copySign(unit * Math.expm1(reach * i / POINTS), bound - from));
    }
}

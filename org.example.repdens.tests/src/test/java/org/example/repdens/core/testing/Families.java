package org.example.repdens.core.testing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

import org.example.repdens.core.Monitor;
import org.example.repdens.core.data.Grid;
import org.example.repdens.core.data.Group;
import org.example.repdens.core.data.GroupKey;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.family.FamilyFormat;
import org.example.repdens.core.training.GivenDensity;
import org.example.repdens.core.training.Training;

/** Families with closed forms, and ways to compare any two. */
public final class Families {
    private Families() {
    }

    /** Given the densities exp(−rate x) on 0 to 1 for rates from −4 to 4: the truncated exponentials. */
    public static DensityFamily exponentials() {
        return given(0, 1, IntStream.rangeClosed(-4, 4).<DoubleUnaryOperator>mapToObj(rate -> x -> -rate * x).toList());
    }

    /** Given unit normals on −10 to 10 with the means −1, 0 and 1, whose variance is one: the conjugate case. */
    public static DensityFamily shiftedNormals() {
        return given(-10, 10,
            IntStream.rangeClosed(-1, 1).<DoubleUnaryOperator>mapToObj(mean -> x -> x * (mean - x / 2)).toList());
    }

    /** From log densities, up to a constant, on a grid of 2,001 points. */
    public static DensityFamily given(double lower, double upper, List<DoubleUnaryOperator> logDensities) {
        double[] points = Grid.even(lower, upper, 2001).points();
        List<GivenDensity> densities = IntStream.range(0, logDensities.size()).mapToObj(i -> GivenDensity.of(
            GroupKey.of("g" + i), points, Arrays.stream(points).map(logDensities.get(i)).map(Math::exp).toArray()))
            .toList();
        return Training.defaults().withGridSize(points.length).runOnDensities(densities, Monitor.SILENT).family();
    }

    /** The family as it is stored, which holds all its numbers in full. */
    public static String text(DensityFamily family) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            FamilyFormat.write(family, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString(StandardCharsets.US_ASCII);
    }

    public static List<Group> mapped(List<Group> groups, DoubleUnaryOperator change) {
        return groups.stream().map(group -> new Group(group.key(), group.sample().map(change))).toList();
    }

    /** Each value as often as it occurred. */
    public static double[] observations(Sample sample) {
        return IntStream.range(0, sample.distinct()).boxed()
            .flatMapToDouble(i -> DoubleStream.generate(() -> sample.value(i)).limit(Math.round(sample.count(i))))
            .toArray();
    }
}

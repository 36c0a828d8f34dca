package org.example.repdens.core.check;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

import org.apache.commons.math3.distribution.NormalDistribution;
import org.example.repdens.core.data.Observation;
import org.example.repdens.core.data.Scale;
import org.example.repdens.core.family.Alignment;
import org.example.repdens.core.family.TrainingMethod;
import org.example.repdens.core.testing.MemoryTable;
import org.example.repdens.core.training.Training;

/** Tables whose truth is known, and trainings that are bound to fail on some of them. */
final class Worlds {
    static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);
    static final Training DEFAULTS = Training.defaults();
    static final Training PUBLISHED = DEFAULTS.withMethod(TrainingMethod.KDE);
    /** On {@link #NORMALS}, its kernel doubles the variance. */
    static final Training BLURRED = PUBLISHED.withBandwidth(2);
    /** On {@link #SCALED}, it gives all groups the same spread. */
    static final Training MISALIGNED = DEFAULTS.withScale(Scale.LINEAR).withAlignment(Alignment.LEVEL)
        .withMaxComponents(1);

    /** With means around 50, and a standard deviation of 2 within groups. */
    static final Map<String, double[]> NORMALS = normals(40, 60, 1);
    /** Log-normal, with levels that differ many times over. */
    static final Map<String, double[]> SCALED = Tables.draw(60, 30, 2, random -> {
        double level = random.nextGaussian(3, 1);
        return () -> Math.exp(random.nextGaussian(level, 0.3));
    });

    private Worlds() {
    }

    static Map<String, double[]> normals(int groups, int size, long seed) {
        return Tables.draw(groups, size, seed, random -> {
            double mean = random.nextGaussian(50, 1);
            return () -> random.nextGaussian(mean, 2);
        });
    }

    /** Exponential with a mean of about 100, but followed only up to 20. */
    static MemoryTable shortFollowUp() {
        return Tables.of(Tables.observed(Tables.draw(15, 150, 3, random -> {
            double mean = 100 * Math.exp(random.nextGaussian(0, 0.2));
            return () -> mean * random.nextExponential();
        }), life -> life > 20 ? Observation.above(20) : Observation.of(life)));
    }

    /** Around 30, but one in twenty around 800. */
    static Map<String, double[]> coldStarts() {
        return Tables.draw(40, 40, 4, random -> {
            double level = random.nextGaussian(Math.log(30), 0.2);
            return () -> Math.exp(random.nextGaussian(random.nextDouble() < 0.05 ? Math.log(800) : level, 0.2));
        });
    }

    /** Even quantiles of a normal law: a sample without chance. */
    static double[] evenNormal(int size, double mean, double deviation) {
        return IntStream.range(0, size)
            .mapToDouble(i -> mean + deviation * NORMAL.inverseCumulativeProbability((i + 0.5) / size)).toArray();
    }

    static Map<String, double[]> mapped(Map<String, double[]> groups, DoubleUnaryOperator change) {
        Map<String, double[]> changed = new LinkedHashMap<>();
        groups.forEach((name, values) -> changed.put(name, Arrays.stream(values).map(change).toArray()));
        return changed;
    }
}

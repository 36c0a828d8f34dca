package org.example.repdens.core.testing;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

import org.apache.commons.math3.distribution.LogNormalDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.RealDistribution;
import org.example.repdens.core.Monitor;
import org.example.repdens.core.data.Group;
import org.example.repdens.core.data.GroupKey;
import org.example.repdens.core.data.Range;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.family.TrainingMethod;
import org.example.repdens.core.training.GivenDensity;
import org.example.repdens.core.training.Training;

/** A population of groups whose true distributions are known. */
@FunctionalInterface
public interface World {
    /** Groups that differ in centre and, less, in spread. */
    World NORMAL = random -> new NormalDistribution(null, random.nextGaussian(), Math.exp(random.nextGaussian() / 5));
    /** Positive and skewed, like rainfall. */
    World SKEWED = random -> new LogNormalDistribution(null, 2 + 0.4 * random.nextGaussian(),
        0.6 * Math.exp(random.nextGaussian() / 5));

    RealDistribution nextGroup(Random random);

    static double[] draw(RealDistribution truth, int size, Random random) {
        return random.doubles(size).map(truth::inverseCumulativeProbability).toArray();
    }

    /** Named g1, g2, …, with sizes from {@code least} to {@code most}. */
    default List<Group> groups(int count, int least, int most, long seed) {
        Random random = new Random(seed);
        return IntStream.rangeClosed(1, count)
            .mapToObj(i -> Group.of("g" + i, draw(nextGroup(random), random.nextInt(least, most + 1), random)))
            .toList();
    }

    /** The true densities at the points. */
    default List<GivenDensity> densities(int count, double[] points, long seed) {
        Random random = new Random(seed);
        return IntStream.rangeClosed(1, count).mapToObj(i -> GivenDensity.of(GroupKey.of("g" + i), points,
            Arrays.stream(points).map(nextGroup(random)::density).toArray())).toList();
    }

    /** By any method: from the groups' values or, for given densities, from the truth between the bounds. */
    default DensityFamily train(Training training, int count, int size, long seed) {
        if (training.method() != TrainingMethod.GIVEN) {
            return training.train(groups(count, size, size, seed));
        }
        Range range = new Range(training.lower().orElseThrow(), training.upper().orElseThrow(), training.scale());
        double[] points = Arrays.stream(range.evenGrid(training.gridSize()).points()).map(range::toUser).toArray();
        return training.runOnDensities(densities(count, points, seed), Monitor.SILENT).family();
    }
}

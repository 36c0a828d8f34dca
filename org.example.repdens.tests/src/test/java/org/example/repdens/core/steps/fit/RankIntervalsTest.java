package org.example.repdens.core.steps.fit;

import static org.example.repdens.core.testing.Checks.assertBetween;
import static org.example.repdens.core.testing.Checks.assertClose;
import static org.junit.Assert.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.apache.commons.math3.distribution.NormalDistribution;
import org.example.repdens.core.Monitor;
import org.example.repdens.core.fitting.Interval;
import org.junit.Test;

/** The limits of ranks, against ranks that are drawn and counted. */
public class RankIntervalsTest {
    private static final int POSSIBLE = 256;
    private static final NormalDistribution NORMAL = new NormalDistribution();
    private static final double[] SCORES = IntStream.range(0, POSSIBLE)
        .mapToDouble(k -> NORMAL.inverseCumulativeProbability((k + 0.5) / POSSIBLE)).toArray();

    private static double[] normal(double mean, double deviation) {
        return Arrays.stream(SCORES).map(score -> mean + deviation * score).toArray();
    }

    private static Interval[] find(int groups, IntFunction<double[]> possible, double level) {
        RankIntervals intervals = new RankIntervals(level);
        Interval[] found = new Interval[groups];
        intervals.find(IntStream.range(0, groups).mapToObj(possible).map(intervals::points).toList(), Monitor.SILENT,
            (group, interval) -> found[group] = interval);
        return found;
    }

    /** Each limit is the drawn ranks' own, to within this chance. */
    private static void assertAsDrawn(List<double[]> groups, double level, double tolerance) {
        int rounds = 20_000;
        int[][] counts = new int[groups.size()][groups.size() + 1];
        Random random = new Random(1);
        for (int round = 0; round < rounds; round++) {
            double[] drawn = groups.stream().mapToDouble(possible -> possible[random.nextInt(POSSIBLE)]).toArray();
            for (int i = 0; i < drawn.length; i++) {
                double own = drawn[i];
                counts[i][1 + (int) Arrays.stream(drawn).filter(other -> other > own).count()]++;
            }
        }
        Interval[] found = find(groups.size(), groups::get, level);
        for (int i = 0; i < found.length; i++) {
            Arrays.parallelPrefix(counts[i], Integer::sum);
            for (int side : new int[] {-1, 1}) {
                int limit = (int) (side < 0 ? found[i].lower() : found[i].upper());
                assertBetween("group " + i + " " + found[i], (double) counts[i][limit - 1] / rounds - tolerance,
                    (double) counts[i][limit] / rounds + tolerance, (1 + side * level) / 2);
            }
        }
    }

    @Test
    public void groupsOfUnevenCertainty() {
        Random random = new Random(2);
        for (int count : new int[] {2, 5, 40}) {
            List<double[]> groups = Stream.generate(() -> normal(random.nextGaussian(),
                0.4 * Math.exp(random.nextGaussian()))).limit(count).toList();
            assertAsDrawn(groups, 0.9, 0.012);
            assertAsDrawn(groups, 0.5, 0.025);
        }
    }

    @Test
    public void equalResultsShareARank() {
        Random random = new Random(3);
        assertAsDrawn(Stream.generate(() -> Arrays.stream(normal(4 + random.nextGaussian(), 0.4))
            .map(stars -> Math.min(5, Math.rint(stars))).toArray()).limit(40).toList(), 0.9, 0.025);
    }

    /** Were their possible results drawn in step, as their members are, each would be sure of its rank. */
    @Test
    public void groupsThatAreAlikeMayHaveNearlyAnyRank() {
        for (Interval interval : find(1000, group -> normal(0, 1), 0.9)) {
            assertEquals(50, interval.lower(), 5);
            assertEquals(950, interval.upper(), 5);
        }
    }

    @Test
    public void amongVeryManyTheLimitsAreThoseOfTheResultAndTheTopStaysSharp() {
        int many = 100_000;
        Interval[] found = find(many + 3, group -> group >= many ? normal(10 + group - many, 0.01)
            : normal(NORMAL.inverseCumulativeProbability((group + 0.5) / many), 0.5), 0.9);
        assertEquals(List.of(new Interval(3, 3), new Interval(2, 2), new Interval(1, 1)),
            List.of(found).subList(many, many + 3));
        double share = NORMAL.cumulativeProbability(-1.645 * 0.5 / Math.hypot(1, 0.5));
        assertClose("lower", many * share, found[many / 2].lower(), 0.015);
        assertClose("upper", many * (1 - share), found[many / 2].upper(), 0.005);
    }
}

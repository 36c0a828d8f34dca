package org.example.repdens.core.training.likelihood;

import static org.example.repdens.core.testing.Checks.assertBelow;
import static org.example.repdens.core.testing.Checks.assertClose;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;

import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.example.repdens.core.Monitor;
import org.example.repdens.core.data.Group;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.data.Scale;
import org.example.repdens.core.family.Alignment;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.fitting.Fitting;
import org.example.repdens.core.model.Law;
import org.example.repdens.core.model.Transform;
import org.example.repdens.core.numeric.Matrices;
import org.example.repdens.core.numeric.Vectors;
import org.example.repdens.core.observation.Recording;
import org.example.repdens.core.testing.BruteForce;
import org.example.repdens.core.testing.World;
import org.example.repdens.core.training.Training;
import org.junit.Test;

/** One round of training against brute-force integration, and the objective over all rounds. */
public class RoundTest {
    private static final List<Sample> SAMPLES = World.NORMAL.groups(6, 2, 6, 3).stream().map(Group::sample).toList();
    private static final Outline OUTLINE = Outline.of(SAMPLES, SAMPLES, Recording.PLAIN,
        Transform.LINEAR, new int[] {2}).get(0);
    private static final Basis BASIS = new Basis(OUTLINE);
    private static final int SHAPE = BASIS.firstShape();

    /** Level, spread and one shape vary, so that θ has three entries. */
    private static Parameters parameters() {
        Parameters start = Parameters.start(OUTLINE, BASIS, 3);
        double[][] factors = new double[3][BASIS.size()];
        factors[0][0] = 1;
        factors[0][1] = 0.05;
        factors[1][1] = 0.3;
        factors[2][SHAPE] = 0.15;
        return new Parameters(BASIS, start.mean(), factors, 1e-12, start.ofMean(), start.ofFactors(),
            start.levelVariance(), start.values());
    }

    private static Expectation expectation(Parameters parameters) {
        return Expectation.of(parameters, new Cohort(SAMPLES, BASIS.frame(), Monitor.SILENT), Shifts.none(BASIS),
            Monitor.SILENT);
    }

    private static double exactEvidence(Parameters parameters) {
        Law law = expectation(parameters).law();
        return SAMPLES.stream().mapToDouble(sample -> new BruteForce(law,
            BruteForce.likelihoodOf(sample.map(law.frame()::toX), 0), 45, 25, 9).logEvidence()
            - sample.size() * Math.log(law.frame().unit())).sum();
    }

    /** By central differences in the entry that the row function picks. */
    private static double exactSlope(Function<Parameters, double[]> row, int entry) {
        double step = 0.02;
        Parameters up = parameters();
        Parameters down = parameters();
        row.apply(up)[entry] += step;
        row.apply(down)[entry] -= step;
        return (exactEvidence(up) - exactEvidence(down)) / (2 * step);
    }

    /** To 2% of the slope plus its own standard deviation, which is the root of its information. */
    private static void assertSlope(String what, double expected, double actual, double information) {
        assertEquals(what, expected, actual, 0.02 * (Math.abs(expected) + Math.sqrt(information)));
    }

    @Test
    public void theEStepHasTheEvidenceAndItsSlopes() {
        Parameters parameters = parameters();
        Expectation sums = expectation(parameters);
        assertEquals(exactEvidence(parameters), sums.logEvidence(), 0.015);
        for (int entry : new int[] {0, 1, 4, 5}) {
            assertSlope("mean " + entry, exactSlope(Parameters::mean, entry), sums.gradient()[entry],
                sums.information()[entry][entry]);
        }
        double[][] slope = Matrices.copy(sums.squares());
        Matrices.addScaled(slope, -1, sums.information());
        for (int[] at : new int[][] {{0, 0}, {0, 1}, {1, 1}, {0, SHAPE}}) {
            double[] factor = parameters.factors()[at[0]];
            double[] row = sums.information()[at[1]];
            assertSlope("factor " + Arrays.toString(at), exactSlope(these -> these.factors()[at[0]], at[1]),
                Vectors.dot(slope[at[1]], factor), (row[at[1]] * Matrices.quadratic(sums.information(), factor)
                    + Math.pow(Vectors.dot(row, factor), 2)) / SAMPLES.size());
        }
        // A shape's own variance has a slope that is a small difference, of which Laplace's method misses a little.
        assertClose("the shape's factor", exactSlope(these -> these.factors()[2], SHAPE),
            Vectors.dot(slope[SHAPE], parameters.factors()[2]), 0.1);
    }

    /** The estimate is the sample variance of the groups' means, less their noise, as REML with one more parameter. */
    @Test
    public void aNewGroupsLawIncludesWhatIsUnknownOfTheMeanAndTheLoadings() {
        int count = 8;
        NormalDistribution noise = new NormalDistribution(null, 0, 1);
        Random random = new Random(1);
        List<Group> groups = IntStream.range(0, count).mapToObj(i -> Group.of("g" + i,
            Arrays.stream(World.draw(noise, 400, random)).map(x -> x + 5 * i - 20).toArray())).toList();
        double squares = StatUtils.variance(groups.stream().mapToDouble(group -> group.sample().mean()).toArray())
            * (count - 1);
        DensityFamily family = Training.defaults().withAlignment(Alignment.LEVEL).train(groups);
        assertClose("variance", squares / (count - 2) * (1 + 2.0 / count) + 1,
            Math.pow(Fitting.of(family).fit().standardDeviation(), 2), 0.04);
    }

    @Test
    public void theObjectiveOnlyRises() {
        for (Alignment alignment : Alignment.values()) {
            List<Double> path = LikelihoodTraining.learn(Training.defaults().withScale(Scale.LINEAR)
                .withAlignment(alignment), World.SKEWED.groups(60, 3, 40, 1), Monitor.SILENT).objectives();
            assertBelow("rounds", path.size(), 5);
            IntStream.range(1, path.size()).forEach(i -> assertTrue(path.get(i) >= path.get(i - 1)));
            assertBelow("first", path.get(path.size() - 1) - 10, path.get(0));
        }
    }
}

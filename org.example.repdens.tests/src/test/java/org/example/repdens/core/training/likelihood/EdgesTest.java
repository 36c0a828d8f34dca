package org.example.repdens.core.training.likelihood;

import static org.example.repdens.core.testing.Checks.assertBelow;
import static org.example.repdens.core.testing.Checks.assertBetween;
import static org.example.repdens.core.testing.Checks.assertMentions;
import static org.junit.Assert.assertEquals;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.ParetoDistribution;
import org.apache.commons.math3.distribution.UniformRealDistribution;
import org.example.repdens.core.Monitor;
import org.example.repdens.core.data.Group;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.data.Scale;
import org.example.repdens.core.family.Alignment;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.fitting.FittedDensity;
import org.example.repdens.core.fitting.Fitting;
import org.example.repdens.core.testing.Families;
import org.example.repdens.core.testing.World;
import org.example.repdens.core.training.Training;
import org.example.repdens.core.training.TrainingResult;
import org.junit.Test;

/** Values with a sharp edge at which no bound was set, and so many of them that the likelihood rewards a cliff. */
public class EdgesTest {
    private static final Training UNALIGNED = Training.defaults().withScale(Scale.LINEAR).withAlignment(Alignment.NONE);

    private static void assertNothingFarAbove(double edge, DensityFamily family, List<Group> groups) {
        Fitting fitting = Fitting.of(family);
        for (Sample sample : List.of(Sample.of(), Sample.of(groups.get(0).sample().quantile(0.9)),
            groups.get(1).sample())) {
            FittedDensity fit = fitting.fit(sample);
            assertBetween("1000-year level", 0.9 * edge, 1.1 * edge, fit.returnLevel(1000));
            assertBelow("far above the edge", 1e-6, fit.survivalProbability(1.3 * edge));
        }
    }

    @Test
    public void aPileAtTheEdgeLeavesNoMassBeyondIt() {
        World world = random -> new NormalDistribution(null, 60 + 5 * random.nextGaussian(), 20);
        for (int seed = 1; seed <= 3; seed++) {
            List<Group> groups = Families.mapped(world.groups(50, 100, 600, seed),
                y -> Math.rint(Math.max(1, Math.min(90, y))));
            assertNothingFarAbove(90, UNALIGNED.train(groups), groups);
        }
    }

    @Test
    public void groupsShareTheCliffAtAPole() {
        World world = random -> new UniformRealDistribution(null, 0, 1 + 0.02 * random.nextInt(2));
        List<Group> groups = Families.mapped(world.groups(50, 600, 600, 1),
            y -> 50 - 50 * Math.cos(Math.PI * y));
        assertNothingFarAbove(100, UNALIGNED.train(groups), groups);
    }

    /** Peaks over each group's own threshold. */
    @Test
    public void aCliffThatMovesWithTheLevel() {
        World world = random -> new ParetoDistribution(null, Math.exp(random.nextGaussian()),
            2.5 * Math.exp(random.nextGaussian() / 5));
        TrainingResult result = Training.defaults().run(world.groups(60, 600, 600, 1), Monitor.SILENT);
        assertEquals(List.of(), result.warnings());
        Fitting fitting = Fitting.of(result.family());
        Random random = new Random(2);
        double passed = IntStream.range(0, 100).mapToObj(i -> world.nextGroup(random)).mapToDouble(truth -> 1
            - truth.cumulativeProbability(fitting.fit(World.draw(truth, 200, random)).returnLevel(100))).sum();
        assertEquals("times in a century", 1, passed, 0.15);
    }

    @Test
    public void anAlignmentThatDoesNotSettleGivesWayAndThatIsSaid() {
        Random random = new Random(600);
        List<Group> groups = IntStream.range(0, 60).mapToObj(i -> {
            double share = random.nextDouble(0.2, 0.8);
            return Group.of("g" + i, random.doubles(600).map(p -> p < share ? 10 + p / share
                : 14 + (p - share) / (1 - share)).toArray());
        }).toList();
        TrainingResult result = Training.defaults().run(groups, Monitor.SILENT);
        assertEquals(result.warnings().toString(), 3, result.warnings().size());
        assertMentions(result.warnings().get(0), "took a simpler one", "bounds");
        assertMentions(result.warnings().get(1), "end sharply near 10,");
        assertMentions(result.warnings().get(2), "end sharply near 15,");
        assertEquals(15, Fitting.of(result.family()).fit(groups.get(0).sample()).returnLevel(1000), 0.5);
    }
}

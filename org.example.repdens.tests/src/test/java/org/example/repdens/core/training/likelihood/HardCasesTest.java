package org.example.repdens.core.training.likelihood;

import static org.example.repdens.core.testing.Checks.assertBetween;
import static org.example.repdens.core.testing.Checks.assertMentions;
import static org.junit.Assert.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

import org.apache.commons.math3.distribution.NormalDistribution;
import org.example.repdens.core.Monitor;
import org.example.repdens.core.data.Group;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.family.Provenance;
import org.example.repdens.core.fitting.FittedDensity;
import org.example.repdens.core.fitting.Fitting;
import org.example.repdens.core.testing.World;
import org.example.repdens.core.training.Training;
import org.example.repdens.core.training.TrainingResult;
import org.junit.Test;

/** Tables on which training by likelihood could run away or lose its resolution. */
public class HardCasesTest {
    private static final Training DEFAULTS = Training.defaults();

    @Test
    public void farBoundsChangeNoEstimate() {
        List<Group> groups = World.NORMAL.groups(60, 10, 30, 1);
        FittedDensity expected = Fitting.of(DEFAULTS.train(groups)).fit(groups.get(0).sample());
        for (double bound : new double[] {50, 1e4, 1e9}) {
            TrainingResult result = DEFAULTS.withLower(-bound).withUpper(bound).run(groups, Monitor.SILENT);
            assertEquals(List.of(), result.warnings());
            assertEquals(bound, result.family().highestPossible(), 0);
            FittedDensity fit = Fitting.of(result.family()).fit(groups.get(0).sample());
            assertEquals(expected.mean(), fit.mean(), 0.002);
            assertEquals(expected.standardDeviation(), fit.standardDeviation(), 0.002);
            assertEquals(expected.returnLevel(30), fit.returnLevel(30), 0.002);
        }
    }

    @Test
    public void groupsKeepTheirSpreadHoweverFarApart() {
        for (double apart : new double[] {30, 1000, 1e6}) {
            World world = random -> new NormalDistribution(null, apart * random.nextDouble(), 1);
            List<Group> groups = world.groups(60, 10, 20, 2);
            Fitting fitting = Fitting.of(DEFAULTS.train(groups));
            assertBetween("sd at " + apart, 0.85, 1.25, groups.stream()
                .mapToDouble(group -> fitting.fit(group.sample()).standardDeviation()).average().orElseThrow());
        }
    }

    @Test
    public void hugeCountsOnAFewValuesAreNamed() {
        Random random = new Random(3);
        List<Group> groups = World.NORMAL.groups(40, 8, 12, 3).stream().map(group -> new Group(group.key(),
            Sample.counted(group.sample().values(),
                Arrays.stream(group.sample().counts()).map(once -> random.nextInt(500_000, 1_000_000)).toArray())))
            .toList();
        TrainingResult result = DEFAULTS.run(groups, Monitor.SILENT);
        assertMentions(String.join(" ", result.warnings()), "repeat far more often", "weight column");
        Fitting fitting = Fitting.of(result.family());
        int settled = 0;
        for (Group group : groups) {
            FittedDensity fit = fitting.fit(group.sample());
            settled += fit.isSettled() ? 1 : 0;
            assertEquals(group.sample().mean(), fit.mean(), group.sample().standardDeviation());
        }
        assertBetween("settled; the others are marked", 34, 40, settled);
    }

    /** The family keeps the scores of a selection of groups, which must not fall into step with the table. */
    @Test
    public void twoKindsOfGroupThatAlternateAreBothKept() {
        Random random = new Random(4);
        DensityFamily family = DEFAULTS.withGridSize(64).train(IntStream.range(0, 2 * Provenance.MAX_SCORES)
            .mapToObj(i -> Group.of((i % 2 == 0 ? "low" : "high") + i,
                World.draw(new NormalDistribution(null, 2 * (i % 2), 1), 4, random))).toList());
        assertBetween("share of one kind", 0.4, 0.6, (double) family.provenance().scores().stream()
            .filter(group -> group.name().startsWith("low")).count() / Provenance.MAX_SCORES);
    }
}

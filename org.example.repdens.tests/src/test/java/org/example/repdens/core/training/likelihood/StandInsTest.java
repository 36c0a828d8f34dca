package org.example.repdens.core.training.likelihood;

import static org.example.repdens.core.testing.Checks.assertBetween;
import static org.junit.Assert.assertEquals;

import java.util.Arrays;
import java.util.List;

import org.apache.commons.math3.distribution.NormalDistribution;
import org.example.repdens.core.data.Observation;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.model.Transform;
import org.example.repdens.core.observation.Recordings;
import org.example.repdens.core.testing.Laws;
import org.example.repdens.core.testing.World;
import org.junit.Test;

/** Normal groups with unit variance within and between, of which only a window was measured. */
public class StandInsTest {
    private static final World WORLD = random -> new NormalDistribution(null, 10 + random.nextGaussian(), 1);

    private static List<Sample> standIns(double from, double to, double lowest) {
        List<Sample> samples = WORLD.groups(300, 30, 30, 1).stream().map(group -> Sample.from(
            Arrays.stream(group.sample().values()).mapToObj(y -> y < from ? Observation.below(from)
                : y > to ? Observation.above(to) : Observation.of(y)).toList())).toList();
        return StandIns.of(samples, Recordings.find(samples, samples, lowest, Laws.OPEN), Transform.LINEAR);
    }

    @Test
    public void theyRestoreTheLevelsAndTheSpread() {
        for (double[] window : new double[][] {{10.5, Laws.OPEN}, {-Laws.OPEN, 9.5}, {9.3, 10.7}}) {
            List<Sample> groups = standIns(window[0], window[1], -Laws.OPEN);
            Sample levels = Sample.of(groups.stream().mapToDouble(Sample::mean).toArray());
            assertEquals(10, levels.mean(), 0.15);
            assertEquals(1, levels.standardDeviation(), 0.15);
            // Five quantiles hold a little less than all of a censored value's variance.
            assertBetween("spread", 0.85, 1.05,
                groups.stream().mapToDouble(Sample::standardDeviation).average().orElseThrow());
            groups.forEach(group -> assertEquals(30, group.weight(), 1e-9));
        }
    }

    @Test
    public void theyStayWithinTheBounds() {
        standIns(10.5, Laws.OPEN, 9).forEach(group -> assertBetween("least", 9, 20, group.min()));
    }
}

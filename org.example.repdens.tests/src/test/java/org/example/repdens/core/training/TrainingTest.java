package org.example.repdens.core.training;

import static org.example.repdens.core.testing.Checks.assertRefused;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import java.util.List;
import java.util.stream.IntStream;

import org.example.repdens.core.data.Group;
import org.example.repdens.core.data.Range;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.data.Scale;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.family.TrainingMethod;
import org.example.repdens.core.fitting.Fitting;
import org.example.repdens.core.testing.WorkedExample;
import org.example.repdens.core.testing.World;
import org.junit.Test;

/** Settings, and the range that they give. */
public class TrainingTest {
    private static final Training DEFAULTS = Training.defaults();

    private static void assertRange(double lower, double upper, Training training, double... values) {
        Range range = training.rangeOf(List.of(Group.of("a", values[0]), Group.of("b", values)));
        assertArrayEquals(new double[] {lower, upper}, new double[] {range.lower(), range.upper()}, 1e-9 * upper);
    }

    @Test
    public void theRangeIsWidenedByATenthButNotAcrossZero() {
        assertRange(9, 21, DEFAULTS, 10, 20);
        assertRange(-2, 10, DEFAULTS, -1, 9);
        assertRange(0, 11.5, DEFAULTS, 0.5, 10.5);
        assertRange(0, 11, DEFAULTS, 0, 10);
        assertRange(0.1, 1e11, DEFAULTS.withScale(Scale.LOG), 1, 1e10);
    }

    @Test
    public void aBoundReplacesItsOwnEndOnly() {
        assertRange(-5, 21, DEFAULTS.withLower(-5), 10, 20);
        assertRange(9, 20, DEFAULTS.withUpper(20), 10, 20, 500);
    }

    @Test
    public void theDefaultsAreTheDocumentedOnesAndNeverChange() {
        assertEquals(64, DEFAULTS.withGridSize(64).withMinSize(3).gridSize());
        assertEquals(List.of(TrainingMethod.LIKELIHOOD, Scale.LINEAR, 512, 30),
            List.of(DEFAULTS.method(), DEFAULTS.scale(), DEFAULTS.gridSize(), DEFAULTS.minSize()));
    }

    @Test
    public void badSettingsAreRefusedByName() {
        for (double bad : new double[] {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY}) {
            assertRefused(() -> DEFAULTS.withLower(bad), "lower bound");
            assertRefused(() -> DEFAULTS.withUpper(bad), "upper bound");
            assertRefused(() -> DEFAULTS.withBandwidth(bad), "bandwidth");
        }
        assertRefused(() -> DEFAULTS.withBandwidth(0), "bandwidth");
        assertRefused(() -> DEFAULTS.withMinSize(0), "minimum group size");
        assertRefused(() -> DEFAULTS.withLower(2).withUpper(2), "lower bound", "upper bound");
        assertRefused(() -> DEFAULTS.withMethod(TrainingMethod.KDE).withLower(0).withScale(Scale.LOG), "log scale");
        assertRefused(() -> DEFAULTS.withScale(Scale.LOG).withUpper(-1), "log scale");
        assertRefused(() -> WorkedExample.TRAINING.withBandwidth(1e-9).train(WorkedExample.NEW_GROUPS), "bandwidth");
        assertRefused(() -> DEFAULTS.withMethod(TrainingMethod.GIVEN).train(WorkedExample.NEW_GROUPS), "densities");
        assertRefused(() -> DEFAULTS.withScale(Scale.LOG).train(WorkedExample.NEW_GROUPS), "\"n02\"", "log scale");
    }

    @Test
    public void settingsPastTheLimitsAreRefused() {
        for (int points : new int[] {DensityFamily.MIN_GRID_SIZE - 1, DensityFamily.MAX_GRID_SIZE + 1}) {
            assertRefused(() -> DEFAULTS.withGridSize(points), "grid", Integer.toString(points));
        }
        for (int components : new int[] {0, DensityFamily.MAX_COMPONENTS + 1}) {
            assertRefused(() -> DEFAULTS.withMaxComponents(components), "components", Integer.toString(components));
        }
        List<Group> many = IntStream.range(0, 7000).mapToObj(i -> Group.of("g" + i, 0, i / 7000.0)).toList();
        assertRefused(() -> WorkedExample.TRAINING.withGridSize(DensityFamily.MAX_GRID_SIZE).train(many), "at most");
    }

    @Test
    public void settingsAtTheLimitsWork() {
        Training coarse = DEFAULTS.withGridSize(DensityFamily.MIN_GRID_SIZE)
            .withMaxComponents(DensityFamily.MAX_COMPONENTS);
        Training fine = DEFAULTS.withGridSize(DensityFamily.MAX_GRID_SIZE).withMaxComponents(1);
        List<Group> groups = World.NORMAL.groups(8, 30, 30, 1);
        Sample sample = groups.get(0).sample();
        for (Training training : List.of(coarse, coarse.withMethod(TrainingMethod.KDE),
                coarse.withMethod(TrainingMethod.LOGSPLINE), fine.withMethod(TrainingMethod.KDE))) {
            assertEquals(training.method().name(), sample.mean(), Fitting.of(training.train(groups)).fit(sample).mean(),
                0.5);
        }
    }
}

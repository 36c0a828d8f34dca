package org.example.repdens.core.data;

import static org.example.repdens.core.testing.Checks.assertRefused;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Random;

import org.junit.Test;

/** Grids and ranges. */
public class GridTest {
    private static final Grid UNEVEN = Grid.of(-1, 0, 0.001, 0.5, 4, 100);

    @Test
    public void straightLinesAreIntegratedAndInterpolatedExactly() {
        double[] line = Arrays.stream(UNEVEN.points()).map(x -> 2 * x + 1).toArray();
        assertEquals(100 * 100 + 100, UNEVEN.integrate(line), 1e-9);
        for (double x : new double[] {-1, -0.3, 0, 0.0004, 3.99, 4, 100}) {
            assertEquals(2 * x + 1, UNEVEN.interpolate(line, x), 1e-12);
        }
        assertEquals(-1, UNEVEN.interpolate(line, Double.NEGATIVE_INFINITY), 0);
        assertEquals(201, UNEVEN.interpolate(line, 1e300), 0);
    }

    @Test
    public void eachPointStartsItsCell() {
        for (Grid grid : List.of(UNEVEN, Grid.even(0.1, 0.7, 513), Grid.even(1e9, 1e9 + 1, 100))) {
            for (int i = 1; i < grid.size(); i++) {
                assertEquals(i - 1, grid.cell(grid.point(i - 1)));
                assertEquals(i - 1, grid.cell(Math.nextDown(grid.point(i))));
            }
            assertEquals(grid.size() - 2, grid.cell(grid.upper()));
        }
    }

    @Test
    public void logsOfAnySizeAreNormalised() {
        for (double level : new double[] {-5000, 5000}) {
            assertArrayEquals(new double[] {-Math.log(4), -Math.log(4)},
                Grid.of(1, 5).normalizeLog(new double[] {level, level}), 1e-9);
        }
    }

    @Test
    public void pointsThatDoNotRiseAreRefused() {
        assertRefused(() -> Grid.of(1), "2 points");
        assertRefused(() -> Grid.of(1, Double.NaN), "range");
        assertRefused(() -> Grid.even(1e17, 1e17 + 64, 512), "Subtract a constant");
    }

    @Test
    public void theEndsOfALogRangeComeBackExactly() {
        new Random(1).doubles(200, 0.001, 1000).forEach(lower -> {
            Range range = new Range(lower, 7 * lower, Scale.LOG);
            assertEquals(lower, range.toUser(range.toWorking(-1)), 0);
            assertEquals(7 * lower, range.toUser(range.evenGrid(16).upper()), 0);
        });
    }

    @Test
    public void impossibleRangesAreRefused() {
        assertRefused(() -> new Range(2, 2, Scale.LINEAR), "lower bound (2)");
        assertRefused(() -> new Range(Double.NaN, 2, Scale.LINEAR), "finite");
        assertRefused(() -> new Range(-1e308, 1e308, Scale.LINEAR), "finite");
        assertRefused(() -> new Range(0, 2, Scale.LOG), "above zero");
    }

    @Test
    public void aRangesTextTellsItsEndsApart() {
        assertEquals("1700000000 to 1700000060", new Range(1.7e9, 1.7e9 + 60, Scale.LINEAR).toString());
    }
}

package org.example.repdens.core.view.chart;

import static org.junit.Assert.assertArrayEquals;

import org.example.repdens.core.data.Scale;
import org.junit.Test;

public class TickAxisTest {
    @Test
    public void ticksAreRoundNumbersInTheUsersUnit() {
        assertArrayEquals(new double[] {-20, 0, 20, 40, 60}, TickAxis.ticks(-35, 70, 6, Scale.LINEAR), 0);
        assertArrayEquals(new double[] {0.5, 1, 2, 5}, TickAxis.ticks(0.3, 8, 8, Scale.LOG), 1e-12);
        assertArrayEquals(new double[] {0.7, 1, 2, 3, 5}, TickAxis.ticks(0.6, 6, 8, Scale.LOG), 1e-12);
        assertArrayEquals(new double[] {1e-6, 1e-3, 1, 1e3}, TickAxis.ticks(5e-7, 5e4, 4, Scale.LOG), 1e-12);
    }
}

package org.example.repdens.core.testing;

import static org.example.repdens.core.testing.Checks.assertBetween;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.List;

import org.example.repdens.core.Monitor;

/** A monitor that notes the progress, and cancels once that has passed a mark. */
public final class Watcher implements Monitor {
    private final int threads;
    private final double cancelFrom;
    private final List<Double> fractions = new ArrayList<>();
    private volatile boolean cancelled;

    private Watcher(int threads, double cancelFrom) {
        this.threads = threads;
        this.cancelFrom = cancelFrom;
        cancelled = cancelFrom <= 0;
    }

    public static Watcher onThreads(int threads) {
        return new Watcher(threads, Double.POSITIVE_INFINITY);
    }

    public static Watcher cancellingFrom(double fraction) {
        return new Watcher(1, fraction);
    }

    @Override
    public synchronized void report(double fraction, String activity) {
        assertFalse("The activity has no name", activity.isBlank());
        fractions.add(fraction);
        cancelled |= fraction >= cancelFrom;
    }

    @Override
    public boolean isCancelled() {
        return cancelled;
    }

    @Override
    public int threads() {
        return threads;
    }

    /** Progress came in several steps, never fell, and ended at one. */
    public synchronized void assertSteadyProgress() {
        assertTrue("Too few reports: " + fractions, fractions.stream().distinct().count() > 3);
        for (int i = 0; i < fractions.size(); i++) {
            assertBetween("report " + i, i == 0 ? 0 : fractions.get(i - 1) - 1e-12, 1 + 1e-12, fractions.get(i));
        }
        assertEquals(1, fractions.get(fractions.size() - 1), 1e-9);
    }
}

package org.example.repdens.workflows;

import static org.junit.Assert.assertEquals;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryMXBean;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

import org.junit.Test;

/** A benchmark: Fit and Predictor on a million groups. Only run on request: -Dknime.run=MillionGroups. */
public final class MillionGroups {
    private static final int GROUPS = 1_000_000;
    private static final int POLL_MILLISECONDS = 100;
    private static final int ITERATIONS = 100;
    /** The Predictor's progress at its last rows. */
    private static final double ALL_SCORED = 0.8999;
    private static final MemoryMXBean MEMORY = ManagementFactory.getMemoryMXBean();

    private static double secondsSince(long start) {
        return (System.nanoTime() - start) / 1e9;
    }

    private static void say(String format, Object... values) {
        Runner.say("          " + String.format(Locale.ROOT, format, values));
    }

    private static double progress(FlowNode node) {
        return Objects.requireNonNullElse(node.container().getProgressMonitor().getProgress(), 0.0);
    }

    private static void measure(String name, FlowNode node) throws InterruptedException {
        long start = System.nanoTime();
        long moved = start;
        double progress = 0;
        double longestPause = 0;
        double pausedAt = 0;
        node.manager().executeUpToHere(node.id());
        while (node.manager().getNodeContainerState().isExecutionInProgress()) {
            Thread.sleep(POLL_MILLISECONDS);
            if (secondsSince(moved) > longestPause) {
                longestPause = secondsSince(moved);
                pausedAt = progress;
            }
            double now = progress(node);
            if (now > progress) {
                progress = now;
                moved = System.nanoTime();
            }
        }
        double seconds = secondsSince(start);
        node.assertExecuted();
        MEMORY.gc();
        say("%s: %.1f s; longest pause of the progress %.1f s, at %.0f%%; %d MB of heap afterwards; load %.1f", name,
            seconds, longestPause, 100 * pausedAt, MEMORY.getHeapMemoryUsage().getUsed() >> 20,
            ManagementFactory.getOperatingSystemMXBean().getSystemLoadAverage());
    }

    @Test
    public void fit() throws Exception {
        try (Flow flow = Flow.create()) {
            FlowNode.Output table = flow.table(TableSource.normal(GROUPS, 10));
            FlowNode.Output family = flow.add(Flow.TRAINING, flow.table(TableSource.normal(200, 50))).out(0);
            flow.run();
            say("%d MB of heap, %d processors. %s", Runtime.getRuntime().maxMemory() >> 20,
                Runtime.getRuntime().availableProcessors(), family.object().getSummary());

            FlowNode fit = flow.add(Flow.FIT, family, table).set(Map.of("curves", false));
            measure("Fit", fit);
            assertEquals(GROUPS, fit.out(0).table().size());
            long start = System.nanoTime();
            int characters = Served.view(fit).data().length();
            say("Its view's data: %.1f s, %d MB", secondsSince(start), characters >> 20);

            FlowNode.Output chunks = flow.chunks(flow.table(TableSource.normal(ITERATIONS * 100, 10)), 1000);
            FlowNode end = flow.add(Flow.LOOP_END, flow.add(Flow.PREDICTOR, fit.out(2), chunks).out(0));
            measure("Predictor in a loop of " + ITERATIONS + " times 1,000 rows", end);
            assertEquals(ITERATIONS * 1000, end.out(0).table().size());
            FlowNode all = flow.add(Flow.PREDICTOR, fit.out(2), table);
            say("Seconds to cancel the Predictor: %s", cancelTimes(all));
            measure("Predictor on all rows", all);
        }
    }

    private static String timeToCancel(FlowNode node) throws InterruptedException {
        long start = System.nanoTime();
        node.manager().cancelExecution(node.container());
        while (node.isRunning()) {
            Thread.sleep(1);
        }
        node.assertSays("Execution canceled");
        return String.format(Locale.ROOT, "%.2f", secondsSince(start));
    }

    /** From the copying of the port to the scoring of the rows, and last while the table is closed. */
    private static List<String> cancelTimes(FlowNode node) throws InterruptedException {
        List<String> times = new ArrayList<>();
        for (long delay = 20; delay < 15_000; delay = delay * 2) {
            node.manager().executeUpToHere(node.id());
            Thread.sleep(delay);
            times.add(timeToCancel(node));
        }
        node.manager().executeUpToHere(node.id());
        while (node.isRunning() && progress(node) < ALL_SCORED) {
            Thread.sleep(10);
        }
        Thread.sleep(POLL_MILLISECONDS);
        times.add(timeToCancel(node));
        return times;
    }
}

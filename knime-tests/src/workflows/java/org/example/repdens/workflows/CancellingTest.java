package org.example.repdens.workflows;

import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;

import org.junit.AfterClass;
import org.junit.BeforeClass;
import org.junit.Test;

/** A node reports progress, and stops within a second of being cancelled, while it reads and while it computes. */
public final class CancellingTest {
    private static final long LIMIT_MILLISECONDS = 1000;
    private static Flow flow;
    private static FlowNode.Output large;
    private static FlowNode.Output family;

    @BeforeClass
    public static void open() throws Exception {
        flow = Flow.create();
        large = flow.table(TableSource.normal(60_000, 10));
        family = flow.add(Flow.TRAINING, flow.table(TableSource.normal(100, 40))).out(0);
        flow.run();
    }

    @AfterClass
    public static void close() {
        flow.close();
    }

    private static long millisecondsToStop(FlowNode node, double progress) throws InterruptedException {
        flow.manager().executeUpToHere(node.id());
        while (Objects.requireNonNullElse(node.container().getProgressMonitor().getProgress(), 0.0) < progress) {
            assertTrue("It ended before it could be cancelled. " + node.message(), node.isRunning());
            Thread.sleep(1);
        }
        long start = System.nanoTime();
        flow.manager().cancelExecution(node.container());
        while (node.isRunning()) {
            Thread.sleep(1);
        }
        long milliseconds = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
        assertFalse(node.isExecuted());
        node.assertSays("Execution canceled");
        return milliseconds;
    }

    private static void assertStops(FlowNode node, double... moments) throws InterruptedException {
        for (double progress : moments) {
            long milliseconds = millisecondsToStop(node, progress);
            // A busy machine can stall once; a node that does not look is late every time.
            milliseconds = milliseconds < LIMIT_MILLISECONDS ? milliseconds : millisecondsToStop(node, progress);
            Runner.say("          " + node.container().getName() + " stopped in " + milliseconds + " ms");
            assertTrue(milliseconds + " ms at " + progress, milliseconds < LIMIT_MILLISECONDS);
        }
    }

    @Test
    public void training() throws Exception {
        assertStops(flow.add(Flow.TRAINING, large), 0.02, 0.4);
    }

    @Test
    public void trainingByThePapersMethod() throws Exception {
        FlowNode.Output table = flow.table(TableSource.normal(4000, 100)).node().run().out(0);
        for (String pilots : List.of("KDE", "LOGSPLINE")) {
            assertStops(flow.add(Flow.TRAINING, table).set(Map.of("method", pilots)), 0.4);
        }
    }

    @Test
    public void fit() throws Exception {
        assertStops(flow.add(Flow.FIT, family, large), 0.02, 0.201);
    }

    @Test
    public void predictor() throws Exception {
        FlowNode fit = flow.add(Flow.FIT, family, flow.table(TableSource.normal(5, 10))).run();
        assertStops(flow.add(Flow.PREDICTOR, fit.out(2), large), 0.02);
    }

    @Test
    public void evaluation() throws Exception {
        assertStops(flow.add(Flow.EVALUATION, large), 0.01, 0.15);
    }
}

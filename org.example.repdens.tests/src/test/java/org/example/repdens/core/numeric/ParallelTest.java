package org.example.repdens.core.numeric;

import static org.example.repdens.core.testing.Checks.assertRefused;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

import org.example.repdens.core.Monitor;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.testing.Watcher;
import org.junit.Test;

/** Work shared between threads. */
public class ParallelTest {
    @Test
    public void everyItemArrivesOnceAndInOrderOnTheCallingThread() {
        Thread caller = Thread.currentThread();
        for (int threads : new int[] {1, 2, 7}) {
            for (int items : new int[] {0, 1, 1000}) {
                List<Integer> arrived = new ArrayList<>();
                Parallel.stream(items, 3, Watcher.onThreads(threads),
                    (from, to) -> IntStream.range(from, to).boxed().toList(), slice -> {
                        assertSame(caller, Thread.currentThread());
                        arrived.addAll(slice);
                    });
                assertEquals(IntStream.range(0, items).boxed().toList(), arrived);
            }
        }
    }

    @Test
    public void aTasksFailureReachesTheCaller() {
        assertRefused(() -> Parallel.map(100, Watcher.onThreads(4), i -> Sample.of(1.0 / (i - 57))), "Infinity");
    }

    @Test
    public void noTaskStartsAfterCancelling() {
        AtomicInteger started = new AtomicInteger();
        assertThrows(CancellationException.class,
            () -> Parallel.map(100, Watcher.cancellingFrom(0.25), "Counting", i -> started.incrementAndGet()));
        assertEquals(25, started.get());
    }

    @Test(timeout = 60_000)
    public void theWorkIsDoneEvenIfNoHelperEverStarts() {
        List<Runnable> waiting = new ArrayList<>();
        Monitor fullPool = new Monitor() {
            @Override
            public void report(double fraction, String activity) {
            }

            @Override
            public int threads() {
                return 3;
            }

            @Override
            public Executor executor() {
                return waiting::add;
            }
        };
        assertEquals(List.of(0, 1, 4, 9), Parallel.map(4, fullPool.part(0, 1), i -> i * i));
        assertEquals(2, waiting.size());
    }
}

package org.example.repdens.core.numeric;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;

import org.example.repdens.core.Monitor;

/** Runs numbered tasks on the monitor's threads. Results come back in order, whatever the number of threads. */
public final class Parallel {
    private static final int SLICES_PER_THREAD = 8;

    private Parallel() {
    }

    /** Work on the items from {@code from} up to, but without, {@code to}. */
    @FunctionalInterface
    public interface Slice<T> {
        T apply(int from, int to);
    }

    /** One task per slice of the items. Slices do not depend on the threads, so neither do sums over them. */
    public static <T> List<T> slices(int items, int sliceSize, Monitor monitor, Slice<T> task) {
        return startSlices(items, sliceSize, monitor, task).get();
    }

    /**
     * As {@link #slices}, but the other threads begin alone: the caller joins in when it asks for the results, once.
     */
    public static <T> Supplier<List<T>> startSlices(int items, int sliceSize, Monitor monitor, Slice<T> task) {
        return start((items + sliceSize - 1) / sliceSize, monitor,
            i -> task.apply(i * sliceSize, Math.min(items, (i + 1) * sliceSize)));
    }

    /** As {@link #slices}, handing the results to the calling thread in order, and holding only a few at a time. */
    public static <T> void stream(int items, int sliceSize, Monitor monitor, Slice<T> task, Consumer<T> sink) {
        int round = sliceSize * SLICES_PER_THREAD * Math.max(1, monitor.threads());
        List<T> ready = List.of();
        for (int start = 0; start < items || !ready.isEmpty(); start += round) {
            int offset = start;
            Supplier<List<T>> next = startSlices(Math.max(0, Math.min(round, items - start)), sliceSize, monitor,
                (from, to) -> task.apply(offset + from, offset + to));
            for (T result : ready) {
                monitor.checkCancelled();
                sink.accept(result);
            }
            ready = next.get();
        }
    }

    /** As {@link #map(int, Monitor, IntFunction)}, reporting progress after each task. */
    public static <T> List<T> map(int count, Monitor monitor, String activity, IntFunction<T> task) {
        AtomicInteger done = new AtomicInteger();
        return map(count, monitor, i -> {
            T result = task.apply(i);
            monitor.report((double) done.incrementAndGet() / count, activity);
            return result;
        });
    }

    /** Checks for cancelling before each task, and rethrows a task's failure on the calling thread. */
    public static <T> List<T> map(int count, Monitor monitor, IntFunction<T> task) {
        return start(count, monitor, task).get();
    }

    private static <T> Supplier<List<T>> start(int count, Monitor monitor, IntFunction<T> task) {
        AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
        AtomicInteger next = new AtomicInteger();
        AtomicReference<Throwable> failure = new AtomicReference<>();
        Semaphore finished = new Semaphore(0);
        Runnable worker = () -> {
            for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
                try {
                    if (failure.get() == null) {
                        monitor.checkCancelled();
                        results.set(i, task.apply(i));
                    }
                } catch (RuntimeException | Error e) {
                    failure.compareAndSet(null, e);
                } finally {
                    finished.release();
                }
            }
        };
        for (int helpers = Math.min(count, monitor.threads()) - 1; helpers > 0; helpers--) {
            monitor.executor().execute(worker);
        }
        return () -> {
            // The caller works too and waits only for tasks under way, so a full pool cannot block it.
            worker.run();
            finished.acquireUninterruptibly(count);
            return ordered(results, failure);
        };
    }

    private static <T> List<T> ordered(AtomicReferenceArray<T> results, AtomicReference<Throwable> failure) {
        int count = results.length();
        if (failure.get() instanceof RuntimeException e) {
            throw e;
        }
        if (failure.get() instanceof Error e) {
            throw e;
        }
        List<T> ordered = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            ordered.add(results.get(i));
        }
        return ordered;
    }
}

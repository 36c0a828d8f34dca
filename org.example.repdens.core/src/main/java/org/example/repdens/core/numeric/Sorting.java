package org.example.repdens.core.numeric;

import java.util.Comparator;

import org.example.repdens.core.Monitor;

/** Sorting a million groups takes seconds, which is too long to ignore a cancel. */
public final class Sorting {
    private static final int COMPARISONS_PER_CHECK = 4096;

    private Sorting() {
    }

    /** The same order, for one sort on one thread. */
    public static <T> Comparator<T> cancellable(Comparator<T> order, Monitor monitor) {
        return new Comparator<>() {
            private long comparisons;

            @Override
            public int compare(T a, T b) {
                if (++comparisons % COMPARISONS_PER_CHECK == 0) {
                    monitor.checkCancelled();
                }
                return order.compare(a, b);
            }
        };
    }
}

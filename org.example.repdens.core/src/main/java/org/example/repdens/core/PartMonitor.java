package org.example.repdens.core;

import java.util.concurrent.Executor;

/** One stretch of another monitor's progress. */
record PartMonitor(Monitor whole, double from, double to) implements Monitor {
    @Override
    public void report(double fraction, String activity) {
        whole.report(from + (to - from) * Math.max(0, Math.min(1, fraction)), activity);
    }

    @Override
    public boolean isCancelled() {
        return whole.isCancelled();
    }

    @Override
    public int threads() {
        return whole.threads();
    }

    @Override
    public Executor executor() {
        return whole.executor();
    }
}

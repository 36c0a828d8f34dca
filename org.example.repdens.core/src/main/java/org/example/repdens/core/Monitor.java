package org.example.repdens.core;

import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;

/** The caller's handle on long work: progress, cancelling, and the threads to use. Any thread may call it. */
public interface Monitor {
    /** Shows no progress and never cancels. */
    Monitor SILENT = (fraction, activity) -> { };

    /** Takes the share of the work that is done, from 0 to 1, and a few words on what is going on. */
    void report(double fraction, String activity);

    default boolean isCancelled() {
        return false;
    }

    /** Throws {@link CancellationException} once the caller has cancelled. */
    default void checkCancelled() {
        if (isCancelled()) {
            throw new CancellationException("Cancelled.");
        }
    }

    /** How many threads may work at once, the calling one included. Results do not depend on it. */
    default int threads() {
        return Runtime.getRuntime().availableProcessors();
    }

    /** Runs helpers of the calling thread. The work finishes even if they start late or never. */
    default Executor executor() {
        return task -> {
            Thread helper = new Thread(task, "repdens-worker");
            helper.setDaemon(true);
            helper.start();
        };
    }

    /** A monitor whose progress from 0 to 1 fills the given stretch of this one's. */
    default Monitor part(double from, double to) {
        return new PartMonitor(this, from, to);
    }
}

package org.example.repdens.knime.adapter;

import java.util.concurrent.Executor;

import org.example.repdens.core.Monitor;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.KNIMEConstants;

/** A node's progress bar, its cancel button and KNIME's threads. */
public record KnimeMonitor(ExecutionMonitor execution) implements Monitor {
    @Override
    public void report(double fraction, String activity) {
        execution.setProgress(fraction, activity);
    }

    @Override
    public boolean isCancelled() {
        try {
            execution.checkCanceled();
            return false;
        } catch (CanceledExecutionException cancelled) {
            return true;
        }
    }

    @Override
    public int threads() {
        return Math.max(1, Math.min(KNIMEConstants.GLOBAL_THREAD_POOL.getMaxThreads(), Monitor.super.threads()));
    }

    /** A helper that finds no free thread is dropped: the node's own thread does its share. */
    @Override
    public Executor executor() {
        return KNIMEConstants.GLOBAL_THREAD_POOL::trySubmit;
    }
}

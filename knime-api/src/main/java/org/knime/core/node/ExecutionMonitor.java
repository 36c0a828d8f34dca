package org.knime.core.node;

public class ExecutionMonitor {
    ExecutionMonitor() { }

    public native void checkCanceled() throws CanceledExecutionException;

    public native void setProgress(double progress, String message);

    public native ExecutionMonitor createSubProgress(double share);
}

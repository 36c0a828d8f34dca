package org.example.repdens.core.data;

/** The scale on which shapes are learnt. Results are always in the user's unit. */
public enum Scale {
    LINEAR,
    /** Works on the natural logarithm; for positive, skewed values. */
    LOG;

    /** From the user's unit to the working scale. On the log scale, zero and less give minus infinity. */
    public double toWorking(double value) {
        return this == LOG ? Math.log(Math.max(0, value)) : value;
    }

    public double toUser(double working) {
        return this == LOG ? Math.exp(working) : working;
    }

    /** What turns a log density on the working scale into one in the user's unit, when added. */
    public double logJacobian(double working) {
        return this == LOG ? -working : 0;
    }
}

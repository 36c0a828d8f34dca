package org.example.repdens.core.family;

/** What a component changes. A family lists its components in this order; only shapes come more than once. */
public enum Role {
    /** Shifts the distribution on the working scale. Its parameter is the shift, in typical spreads. */
    LEVEL,
    /** Stretches it. Its parameter is the logarithm of the factor. */
    SPREAD,
    /**
     * Changes the chance of the pile that the groups share, which is mostly zero. Its parameter is the change in the
     * log odds.
     */
    ZEROS,
    /** Adds its function, times its parameter, to the log density. */
    SHAPE
}

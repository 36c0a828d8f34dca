package org.example.repdens.core.model;

/** The weighted members that stand for a posterior. Immutable. */
interface Members {
    /** They add up to one. */
    double[] weights();

    Draw get(int member);

    /** Of θ. */
    double[] mean();

    double[] levels();

    /** The smooth part of their weighted average. */
    Curve average();

    /** The log odds of the shared pile in that average. */
    double pileOdds();
}

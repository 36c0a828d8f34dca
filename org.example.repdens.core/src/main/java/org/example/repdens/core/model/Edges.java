package org.example.repdens.core.model;

/**
 * Where the training values end sharply although no bound is there, in the user's unit; infinite where they do not.
 * Smooth shapes spill over such an edge, so no result beyond it can be trusted.
 */
public record Edges(double lower, double upper) {
    public static final Edges NONE = new Edges(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    /** For messages. */
    public static final String BEYOND = "beyond the edge at which training's values end";
    public static final String ADVICE = "Train again with a bound there, or with the values at a limit marked as "
        + "censored.";

    public boolean isBeyond(double y) {
        return y < lower || y > upper;
    }
}

package org.example.repdens.core.steps.fit;

/**
 * One of the results that a fit gives for each group.
 *
 * @param name of its column in the summary
 * @param label in plain words, as they read inside a sentence: "90% level"
 * @param hasLimits whether it has an interval, if the fit has any
 */
public record ResultColumn(String name, String label, Kind kind, boolean hasLimits) {
    /** What its numbers are. */
    public enum Kind {
        /** In the unit of the values. */
        VALUE,
        /** From 0 to 1. */
        CHANCE,
        /** From 1, for the highest. */
        RANK
    }

    static ResultColumn value(String name, String label) {
        return new ResultColumn(name, label, Kind.VALUE, true);
    }

    static ResultColumn chance(String name, String label) {
        return new ResultColumn(name, label, Kind.CHANCE, true);
    }
}

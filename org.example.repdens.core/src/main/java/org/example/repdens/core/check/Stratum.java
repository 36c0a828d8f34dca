package org.example.repdens.core.check;

import org.example.repdens.core.text.Words;

/** The groups whose estimated median, or whose size, is above one number and up to another. */
public record Stratum(By by, double above, double upTo) {
    public static final Stratum ALL = new Stratum(By.ALL, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    /** What sorts the groups. */
    public enum By { ALL, LEVEL, SIZE }

    boolean holds(double median, long size) {
        double key = by == By.LEVEL ? median : size;
        return by == By.ALL || key > above && key <= upTo;
    }

    /** As in "in groups of up to 8 values, "; empty for all. */
    String preface() {
        if (by == By.ALL) {
            return "";
        }
        int digits = by == By.SIZE ? 15 : 4;
        String limits = (Double.isFinite(above) ? "over " + Words.number(above, digits) : "")
            + (Double.isFinite(upTo - above) ? " and " : "")
            + (Double.isFinite(upTo) ? "up to " + Words.number(upTo, digits) : "");
        return by == By.SIZE ? "in groups of " + limits + " values, " : "in groups with a median of " + limits + ", ";
    }
}

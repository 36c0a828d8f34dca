package org.example.repdens.core.observation;

import java.math.BigDecimal;

import org.example.repdens.core.InputException;

/** The even steps to which values are rounded. Immutable. */
public final class Steps {
    public static final Steps NONE = new Steps(0, 0, Use.IGNORED);

    /** A value this near to a step, in steps, is that step: its decimals were not exact in binary. */
    static final double SLACK = 1e-6;

    private final double size;
    private final double origin;
    private final Use use;
    /** A power of ten that makes whole numbers of the size and the origin. */
    private final double decimals;

    /** What the steps mean for the results. */
    public enum Use {
        /** Results are not rounded. */
        IGNORED,
        /** Results are rounded, but the steps are too fine to be seen in a picture. */
        FINE,
        /** Each step has a probability worth showing. */
        COARSE
    }

    /** The size is zero where values are not rounded, and the origin is one of the rounded values. */
    public Steps(double size, double origin, Use use) {
        if (!(size >= 0 && (size > 0 || use == Use.IGNORED))) {
            throw new InputException("A step must be above zero.");
        }
        this.size = size;
        this.origin = origin;
        this.use = use;
        decimals = Math.pow(10, Math.max(0, Math.max(BigDecimal.valueOf(size).stripTrailingZeros().scale(),
            BigDecimal.valueOf(origin).stripTrailingZeros().scale())));
    }

    public double size() {
        return size;
    }

    public double origin() {
        return origin;
    }

    public Use use() {
        return use;
    }

    /** From a recorded value to the edge of its step; zero if results are not rounded. */
    double half() {
        return use == Use.IGNORED ? 0 : size / 2;
    }

    /** The end of all that is rounded to y or less. */
    double edgeAbove(double y) {
        return use == Use.IGNORED ? y : origin + size * (Math.floor((y - origin) / size + SLACK) + 0.5);
    }

    /** The start of all that is rounded to y or more. */
    double edgeBelow(double y) {
        return use == Use.IGNORED ? y : origin + size * (Math.ceil((y - origin) / size - SLACK) - 0.5);
    }

    /** An edge goes to the step above it. */
    double round(double y) {
        double rounded = origin + size * Math.floor((y - origin) / size + 0.5 + SLACK);
        if (use == Use.IGNORED || !Double.isFinite(rounded)) {
            return y;
        }
        // In decimal, so that three steps of 0.1 are 0.3.
        return Math.abs(rounded * decimals) < 0x1p52 ? Math.rint(rounded * decimals) / decimals + 0.0 : rounded;
    }

    boolean holds(double y) {
        return use == Use.IGNORED || Math.abs(y - round(y)) <= SLACK * size + 4 * Math.ulp(y);
    }
}

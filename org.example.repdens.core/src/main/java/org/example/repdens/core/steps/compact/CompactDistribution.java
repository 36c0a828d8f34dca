package org.example.repdens.core.steps.compact;

import org.example.repdens.core.family.Density;
import org.example.repdens.core.family.DensityFamily;

/** A density in a few hundred bytes, which tell nothing more of the values than the density does. Immutable. */
public abstract sealed class CompactDistribution implements Distribution permits CompactCurve, CompactSteps {
    /** The log odds of the first knots. The outermost are a chance of about one in a billion. */
    static final double[] FIRST_HEIGHTS = {-21, -14.5, -8, -3, 0, 3, 8, 14.5, 21};
    /** Pictures leave out this much of either tail. */
    static final double UNSHOWN = 1e-4;

    final DensityFamily family;
    final float[] spline;

    CompactDistribution(DensityFamily family, float[] spline) {
        this.family = family;
        this.spline = spline;
    }

    public static CompactDistribution of(Density density) {
        return density.family().step() > 0 ? CompactSteps.approximating(density) : CompactCurve.approximating(density);
    }

    /** From what {@link #frame()} and {@link #spline()} gave. */
    public static CompactDistribution restore(DensityFamily family, double[] frame, float[] spline) {
        boolean steps = family.step() > 0;
        if (frame.length != (steps ? 1 : 3) || !LogOddsSpline.isValid(spline)) {
            throw new IllegalArgumentException("Not a compact distribution.");
        }
        return steps ? new CompactSteps(family, frame[0], spline)
            : new CompactCurve(family, frame[0], frame[1], frame[2], spline);
    }

    /** The numbers that place the spline on the axis; see docs/family-format.md. */
    public abstract double[] frame();

    public float[] spline() {
        return spline.clone();
    }

    /** About how much memory it takes. */
    public int bytes() {
        return 64 + Float.BYTES * spline.length;
    }
}

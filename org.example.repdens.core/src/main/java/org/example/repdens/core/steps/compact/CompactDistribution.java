package org.example.repdens.core.steps.compact;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.example.repdens.core.data.Scale;
import org.example.repdens.core.family.Density;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.numeric.Odds;
import org.example.repdens.core.observation.Piles;
import org.example.repdens.core.observation.Recorded;
import org.example.repdens.core.observation.Recording;
import org.example.repdens.core.observation.Smooth;

/** A density in a few hundred bytes, which tell nothing more of the values than the density does. Immutable. */
public final class CompactDistribution implements Distribution {
    /** Pictures have so many points, out to log odds that leave one value in 10,000 on either side. */
    private static final int POINTS = 200;
    private static final double SHOWN = 9.2;
    /** Of a frame, before the piles. Version 2 had one number for coarse steps, and else three. */
    private static final int HEAD = 4;

    private final DensityFamily family;
    private final double[] frame;
    private final float[] spline;

    private CompactDistribution(DensityFamily family, double[] frame, float[] spline) {
        this.family = family;
        this.frame = frame;
        this.spline = spline;
    }

    public static CompactDistribution of(Density density) {
        DensityFamily family = density.family();
        Recorded exact = density.distribution().recorded();
        CompactCurve curve = CompactCurve.approximating(exact.smooth(), lowerEnd(family),
            family.recording().upperEnd());
        Piles piles = exact.piles();
        double[] head = {curve.centre(), curve.spread(),
            exact.recording().steps().use() == family.recording().steps().use() ? 1 : 0, piles.rest()};
        return new CompactDistribution(family,
            Stream.of(head, piles.values(), piles.masses()).flatMapToDouble(Arrays::stream).toArray(), curve.spline());
    }

    /** From what {@link #frame()} and {@link #spline()} gave. */
    public static CompactDistribution restore(DensityFamily family, double[] frame, float[] spline) {
        boolean older = frame.length == (family.step() > 0 ? 1 : 3);
        if (!(older || frame.length >= HEAD && frame.length % 2 == 0) || !LogOddsSpline.isValid(spline)) {
            throw new IllegalArgumentException("Not a compact distribution.");
        }
        return new CompactDistribution(family, frame, spline);
    }

    private static double lowerEnd(DensityFamily family) {
        return Math.max(family.spec().scale() == Scale.LOG ? 0 : Double.NEGATIVE_INFINITY,
            family.recording().lowerEnd());
    }

    /** Put together at each call, since a million of them may be held. */
    @Override
    public Recorded recorded() {
        Recording recording = family.recording();
        if (frame.length == 1) {
            // That spline counts the steps from the median, and holds the shared pile too.
            return new Recorded(Recording.within(recording.lowest(), recording.highest()).with(recording.steps()),
                Piles.NONE, new CompactCurve(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY,
                    frame[0] + recording.step() / 2, recording.step(), spline));
        }
        Smooth smooth = new CompactCurve(lowerEnd(family), recording.upperEnd(), frame[0], frame[1], spline);
        if (frame.length < HEAD) {
            return new Recorded(recording, Piles.NONE.beside(recording, Odds.logOdds(frame[2])), smooth);
        }
        int masses = (HEAD + frame.length) / 2;
        return new Recorded(frame[2] == 1 ? recording : recording.withoutRounding(), masses == HEAD ? Piles.NONE
            : new Piles(Arrays.copyOfRange(frame, HEAD, masses), Arrays.copyOfRange(frame, masses, frame.length),
                frame[3], 0), smooth);
    }

    @Override
    public double[] points() {
        Recorded recorded = recorded();
        Scale scale = frame.length == 1 ? Scale.LINEAR : family.spec().scale();
        double from = scale.toWorking(recorded.smooth().quantile(-SHOWN));
        double to = scale.toWorking(recorded.smooth().quantile(SHOWN));
        return recorded.points(IntStream.range(0, POINTS)
            .mapToDouble(i -> scale.toUser(from + (to - from) * i / (POINTS - 1))).toArray());
    }

    /** The numbers that place the spline on the axis, and the piles; see docs/family-format.md. */
    public double[] frame() {
        return frame.clone();
    }

    public float[] spline() {
        return spline.clone();
    }

    /** About how much memory it takes. */
    public int bytes() {
        return 56 + Double.BYTES * frame.length + Float.BYTES * spline.length;
    }
}

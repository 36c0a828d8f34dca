package org.example.repdens.core.model;

import java.util.Arrays;

import org.example.repdens.core.data.Grid;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.observation.Piles;
import org.example.repdens.core.observation.Recorded;
import org.example.repdens.core.observation.Recording;
import org.example.repdens.core.observation.Smooth;
import org.example.repdens.core.observation.Survival;

/** A distribution in the default model: a density of x as it is recorded, beside any piles. */
public final class Estimate implements Distribution {
    /** With more values than this, their moments are those of the density. */
    private static final int MOST_STEPS = 400;
    /** Curves are drawn until so little is left in an open tail. */
    private static final double DRAWN_TAIL = 1e-6;

    private final Frame frame;
    private final Recording recording;
    private final Curve curve;
    private final Recorded recorded;
    private final Piles own;
    private final double[] supported;
    private final int pointCount;
    /** Worked out when first asked for. */
    private volatile Moments moments;

    /**
     * @param pileOdds those of the shared pile, if there is one
     * @param supported the stretch of x that data support; the moments take what lies beyond it at its ends
     */
    Estimate(Frame frame, Sample sample, Curve curve, double pileOdds, double[] supported, int pointCount) {
        this.frame = frame;
        recording = frame.recording().suiting(sample);
        this.curve = curve;
        Smooth smooth = new Hidden(frame, curve);
        own = recording.repeats().piles(sample, recording, smooth);
        recorded = new Recorded(recording, own.beside(recording, pileOdds), smooth);
        this.supported = supported;
        this.pointCount = pointCount;
    }

    /** The density of x. */
    public Curve curve() {
        return curve;
    }

    Piles ownPiles() {
        return own;
    }

    @Override
    public Recorded recorded() {
        return recorded;
    }

    @Override
    public double mean() {
        return moments().mean();
    }

    @Override
    public double excess(double y) {
        double from = Math.max(supported[0], frame.toX(recording.edgeAbove(y)));
        double left = Survival.LEFT_OF_EXCESS * curve.above(from);
        if (!(left > 0)) {
            return recorded.piles().excess(y);
        }
        // A step lower, so that what lies below the level has a value that does too.
        double start = Math.max(supported[0], frame.toX(recording.edgeBelow(y - recording.step())));
        return sum(Math.min(start, from), Math.max(supported[1], curve.quantile(1 - left, left)), y, y).aboveOrigin();
    }

    @Override
    public double standardDeviation() {
        return moments().standardDeviation();
    }

    private Moments moments() {
        if (moments == null) {
            moments = sum(supported[0], supported[1], value(curve.quantile(0.5, 0.5)), Double.NEGATIVE_INFINITY);
        }
        return moments;
    }

    private double value(double x) {
        return recording.unrounded(frame.toY(x));
    }

    private Moments sum(double from, double to, double origin, double floor) {
        Moments sums = new Moments(origin, value(to) - value(from), floor);
        double[] values = recording.between(frame.toY(from), frame.toY(to), MOST_STEPS);
        double before = 0;
        for (int i = 0; i < values.length; i++) {
            double upTo = i == values.length - 1 ? 1 : curve.below(frame.toX(recording.edgeAbove(values[i])));
            sums.add(upTo - before, values[i]);
            before = upTo;
        }
        if (values.length == 0) {
            addCells(sums, from, to);
        }
        Piles piles = recorded.piles();
        sums.scaleTo(piles.rest());
        for (int k = 0; k < piles.values().length; k++) {
            sums.add(piles.masses()[k], piles.values()[k]);
        }
        return sums;
    }

    /** By Simpson's rule. */
    private void addCells(Moments sums, double from, double to) {
        double x = from;
        double y = value(x);
        double height = Math.exp(curve.logDensity(x));
        sums.add(curve.below(from), y);
        for (int i = from < curve.first() ? 0 : curve.cell(from) + 1; x < to; i++) {
            boolean inner = i < curve.size() && curve.point(i) < to;
            double next = inner ? curve.point(i) : to;
            double nextY = value(next);
            double nextHeight = inner ? curve.heightAt(i) : Math.exp(curve.logDensity(to));
            double sixth = (next - x) / 6;
            sums.add(sixth * height, y);
            sums.add(4 * sixth * Math.sqrt(height * nextHeight), value((x + next) / 2));
            sums.add(sixth * nextHeight, nextY);
            x = next;
            y = nextY;
            height = nextHeight;
        }
        sums.add(curve.above(to), y);
    }

    @Override
    public double[] points() {
        // A bound is drawn if the density reaches it.
        double from = curve.quantile(DRAWN_TAIL, 1 - DRAWN_TAIL);
        double to = curve.quantile(1 - DRAWN_TAIL, DRAWN_TAIL);
        double length = to - from;
        from = from - frame.lowerEnd() < length / 10 ? frame.lowerEnd() : from;
        to = frame.upperEnd() - to < length / 10 ? frame.upperEnd() : to;
        double middle = curve.quantile(0.5, 0.5);
        double spread = (curve.quantile(0.75, 0.25) - curve.quantile(0.25, 0.75)) / Observed.NORMAL_QUARTILES;
        double[] hidden = Arrays.stream(Grid.even(Warp.toT((from - middle) / spread), Warp.toT((to - middle) / spread),
            Math.max(2, pointCount - recorded.spikes().length)).points())
            .map(t -> frame.toY(middle + spread * Warp.toU(t))).toArray();
        hidden[0] = from == frame.lowerEnd() ? recording.lowerEnd() : hidden[0];
        hidden[hidden.length - 1] = to == frame.upperEnd() ? recording.upperEnd() : hidden[hidden.length - 1];
        return recorded.points(hidden);
    }

    @Override
    public boolean isLimitedByRange(double massAbove) {
        double rest = recorded.piles().rest();
        if (curve.upperRate() != Curve.CLOSED || recording.step() > 0 || massAbove >= rest
                || recording.isPile(recording.highest())) {
            return false;
        }
        double mass = massAbove / rest;
        return curve.heightAt(curve.size() - 1) * (curve.last() - curve.quantile(1 - mass, mass)) > mass / 2;
    }
}

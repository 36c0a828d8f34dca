package org.example.repdens.core.model;

import java.util.Arrays;
import java.util.List;

import org.example.repdens.core.numeric.Vectors;

/** Adds up members, each cut at the bounds, into one density of x: for a posterior's, the predictive density. */
final class Mixture {
    private final Splines splines;
    private final double lowerEnd;
    private final double upperEnd;
    private final List<Draw> members;
    private double widest;

    private Mixture(Law law, List<Draw> members) {
        splines = law.splines();
        lowerEnd = law.lowerEnd();
        upperEnd = law.upperEnd();
        this.members = members;
    }

    /** The smooth part of the members' weighted average. */
    static Curve of(Law law, List<Draw> members) {
        return new Mixture(law, members).placed();
    }

    /** The same from its heights at every other point, and the greatest of the members' spreads. */
    static Curve of(Law law, double[] points, double[] heights, double widest) {
        Mixture mixture = new Mixture(law, List.of());
        mixture.widest = widest;
        double[] logs = new double[points.length];
        fillIn(heights, logs);
        return mixture.withFarBounds(points, Curve.unbent(points, logs));
    }

    private Curve placed() {
        double first = Double.POSITIVE_INFINITY;
        double last = Double.NEGATIVE_INFINITY;
        double total = 0;
        double level = 0;
        double[] spreads = new double[members.size()];
        for (int m = 0; m < spreads.length; m++) {
            Draw member = members.get(m);
            // Where members lie far apart in level, each is widened to hide the gap.
            spreads[m] = Math.max(member.spread(), member.gap() / 2);
            first = Math.min(first, member.level() + spreads[m] * splines.lowerU());
            last = Math.max(last, member.level() + spreads[m] * splines.upperU());
            widest = Math.max(widest, spreads[m]);
            total += member.weight();
            level += member.weight() * member.level();
        }
        level /= total;
        double variance = 0;
        for (int m = 0; m < spreads.length; m++) {
            double distance = members.get(m).level() - level;
            variance += members.get(m).weight() / total * (distance * distance + spreads[m] * spreads[m]);
        }
        double[] points = points(first, last, level, Math.sqrt(variance));
        double[] logs = new double[points.length];
        if (members.size() == 1) {
            // One member alone keeps its digits, however far its tails reach.
            splines.place(members.get(0).shape().curve(), points, level, 1 / widest, logs);
        } else {
            sum(points, spreads, total, logs);
        }
        return withFarBounds(points, Curve.unbent(points, logs));
    }

    /** As many as a shape has, which lie closest within the spread around the level. */
    private double[] points(double first, double last, double level, double spread) {
        double from = Math.max(first, lowerEnd);
        double to = Math.min(last, upperEnd);
        if (!(to - from > spread)) {
            // The level lies beyond a bound, and all mass in the tail at that bound.
            from = Math.max(lowerEnd, Math.min(from, to - (last - first) / 2));
            to = Math.min(upperEnd, Math.max(to, from + (last - first) / 2));
        }
        double[] points = new double[splines.curveTable().u().length];
        double start = Warp.toT((from - level) / spread);
        double length = Warp.toT((to - level) / spread) - start;
        Arrays.setAll(points, i -> level + spread * Warp.toU(start + length * i / (points.length - 1)));
        points[0] = from - lowerEnd < spread / points.length ? lowerEnd : from;
        points[points.length - 1] = upperEnd - to < spread / points.length ? upperEnd : to;
        return points;
    }

    private void sum(double[] points, double[] spreads, double total, double[] logs) {
        double[] some = new double[points.length / 2 + 1];
        Arrays.setAll(some, i -> points[2 * i]);
        double[] sums = new double[some.length];
        double[] heights = new double[some.length];
        boolean truncated = Double.isFinite(lowerEnd) || Double.isFinite(upperEnd);
        for (int m = 0; m < spreads.length; m++) {
            Draw member = members.get(m);
            Curve curve = member.shape().curve();
            double perSpread = 1 / spreads[m];
            splines.place(curve, some, member.level(), perSpread, heights);
            Vectors.expBelow(heights, !truncated ? 0 : curve.logBetween((lowerEnd - member.level()) * perSpread,
                (upperEnd - member.level()) * perSpread), heights);
            Vectors.addScaled(sums, member.smoothWeight() / total * perSpread, heights);
        }
        fillIn(sums, logs);
    }

    /** The shapes are smooth enough to be added at every other point; a cubic gives the logs between those. */
    private static void fillIn(double[] sums, double[] logs) {
        Arrays.setAll(sums, i -> Math.log(Math.max(Double.MIN_NORMAL, sums[i])));
        for (int i = 0; i < sums.length; i++) {
            logs[2 * i] = sums[i];
        }
        for (int i = 0; i < sums.length - 1; i++) {
            double bend = (bend(sums, i) + bend(sums, i + 1)) / 2;
            // At a cliff the cubic would overshoot.
            logs[2 * i + 1] = (sums[i] + sums[i + 1]) / 2 - Math.max(-1, Math.min(1, bend)) / 8;
        }
    }

    private static double bend(double[] logs, int at) {
        int inner = Math.max(1, Math.min(logs.length - 2, at));
        return logs[inner - 1] - 2 * logs[inner] + logs[inner + 1];
    }

    /** A bound beyond all members' points gets one of its own. Out there the widest member makes the tail. */
    private Curve withFarBounds(double[] points, double[] logs) {
        int last = points.length - 1;
        int below = Double.isFinite(lowerEnd) && lowerEnd < points[0] ? 1 : 0;
        double[] all = new double[points.length + below
            + (Double.isFinite(upperEnd) && upperEnd > points[last] ? 1 : 0)];
        double[] allLogs = new double[all.length];
        all[0] = lowerEnd;
        allLogs[0] = logs[0] - splines.lower().rate() / widest * (points[0] - lowerEnd);
        all[all.length - 1] = upperEnd;
        allLogs[all.length - 1] = logs[last] - splines.upper().rate() / widest * (upperEnd - points[last]);
        System.arraycopy(points, 0, all, below, points.length);
        System.arraycopy(logs, 0, allLogs, below, points.length);
        return curve(all, allLogs);
    }

    private Curve curve(double[] points, double[] logs) {
        return new Curve(points, logs, Double.isFinite(lowerEnd) ? Curve.CLOSED : splines.lower().rate() / widest,
            Double.isFinite(upperEnd) ? Curve.CLOSED : splines.upper().rate() / widest);
    }
}

package org.example.repdens.core.training.logspline;

import java.util.OptionalDouble;

/** Finds where one more knot helps most: the best gap by its median value, then the best place in it by halving. */
final class KnotSearch {
    /** A new knot leaves at least this many observations between itself and each neighbour. */
    private static final int VALUES_BETWEEN_KNOTS = 2;

    private final BinnedSample data;
    private final SplineDensity density;
    private final double[] knots;

    /** The middle of a stretch of ranks within the gap after a knot. A statistic of zero rules it out. */
    private record Candidate(int gap, double fromRank, double toRank, double knot, double statistic) { }

    private KnotSearch(BinnedSample data, SplineDensity density) {
        this.data = data;
        this.density = density;
        knots = density.knots();
    }

    static OptionalDouble bestNewKnot(BinnedSample data, SplineDensity density) {
        return new KnotSearch(data, density).search();
    }

    private OptionalDouble search() {
        Candidate best = new Candidate(0, 0, 0, Double.NaN, 0);
        for (int gap = 0; gap + 1 < knots.length; gap++) {
            best = better(best, candidate(gap, data.countUpTo(knots[gap]) + VALUES_BETWEEN_KNOTS + 1,
                data.countBelow(knots[gap + 1]) - VALUES_BETWEEN_KNOTS));
        }
        while (best.toRank() - best.fromRank() >= 1) {
            double middle = (best.fromRank() + best.toRank()) / 2;
            Candidate half = better(candidate(best.gap(), best.fromRank(), middle),
                candidate(best.gap(), middle, best.toRank()));
            if (half.statistic() <= best.statistic()) {
                break;
            }
            best = half;
        }
        return best.statistic() > 0 ? OptionalDouble.of(best.knot()) : OptionalDouble.empty();
    }

    private Candidate candidate(int gap, double fromRank, double toRank) {
        double knot = data.orderStatistic((fromRank + toRank) / 2);
        boolean allowed = fromRank <= toRank && data.resolves(knots[gap], knot) && data.resolves(knot, knots[gap + 1]);
        return new Candidate(gap, fromRank, toRank, knot, allowed ? density.rao(gap, knot) : 0);
    }

    private static Candidate better(Candidate first, Candidate second) {
        return second.statistic() > first.statistic() ? second : first;
    }
}

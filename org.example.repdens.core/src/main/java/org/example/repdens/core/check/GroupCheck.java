package org.example.repdens.core.check;

import java.util.List;
import java.util.Optional;

import org.example.repdens.core.data.Ranges;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.family.Density;

/** Holds one group's estimate against its own values. Each misfit comes as words that follow "it expects". */
public final class GroupCheck {
    /** Chance passes this once in 2,000 cuts, and far less often for an estimate that has seen the values. */
    private static final double ERRORS = 3.5;
    /** A cut follows when the smaller tail has changed by two values and this share: 30 cuts for 1,000 values. */
    private static final double STRIDE = 0.4;

    private static final int MOST_ENDS = 30;

    private final Sample sample;
    private final Density estimate;
    private final OwnShares own;
    private final double lowest;
    private final double highest;

    public GroupCheck(Sample sample, Density estimate) {
        this.sample = sample;
        this.estimate = estimate;
        own = new OwnShares(sample, estimate);
        lowest = estimate.family().lowestPossible();
        highest = estimate.family().highestPossible();
    }

    /** The widest gap between the estimate and the group's own shares, if they belie it anywhere. */
    public Optional<String> misfit() {
        Misfit worst = null;
        double passed = 0;
        double next = 0;
        for (int i = 0; i < sample.distinct(); i++) {
            passed += sample.count(i);
            if (passed >= next || i == sample.distinct() - 1) {
                worst = Misfit.worse(worst, around(i));
                next = passed + Math.max(2, STRIDE * Math.min(passed, (sample.weight() - passed) / (1 + STRIDE)));
            }
        }
        if (sample.isCensored()) {
            worst = Misfit.worse(worst, Misfit.worse(atLimits(sample.censoredBelow(), Cut.Kind.BELOW),
                atLimits(sample.censoredAbove(), Cut.Kind.UP_TO)));
            worst = Misfit.worse(worst, atRanges());
        }
        return words(worst);
    }

    /** For the chance above a threshold, as it is reported. */
    public Optional<String> misfitAbove(double threshold) {
        Cut cut = Cut.upTo(threshold);
        return words(test(cut, cut.chanceIn(estimate)));
    }

    private record Misfit(Cut cut, double expected, double observed) {
        /** Null stands for none, which keeps a fit's check free of objects. */
        static Misfit worse(Misfit one, Misfit other) {
            return other == null || one != null && one.gap() >= other.gap() ? one : other;
        }

        double gap() {
            return Shares.gap(expected, observed);
        }
    }

    private static Optional<String> words(Misfit misfit) {
        return misfit == null ? Optional.empty()
            : Optional.of(misfit.cut.contrast(misfit.expected, misfit.observed, "the group"));
    }

    private Misfit test(Cut cut, double expected) {
        double observed = own.at(cut, expected);
        return Shares.belie(expected, observed, own.evidence(), ERRORS) ? new Misfit(cut, expected, observed) : null;
    }

    private Misfit around(int index) {
        double value = sample.value(index);
        double upTo = estimate.cumulativeProbability(value);
        double before = upTo - estimate.probability(value);
        // What lies beyond a bound was moved to it, and has a status of its own.
        Misfit lower = value > highest ? null : test(Cut.below(value), Math.max(0, before));
        Misfit upper = value < lowest ? null : test(Cut.upTo(value), upTo);
        if (lower == null && upper == null || sample.count(index) == 1 || before < upTo) {
            return Misfit.worse(lower, upper);
        }
        double rounding = halfGap(index);
        return Misfit.worse(unlessRounded(lower, value - rounding), unlessRounded(upper, value + rounding));
    }

    /** Under a smooth estimate, a repeated value stands for all that was rounded or binned to it. */
    private Misfit unlessRounded(Misfit misfit, double edge) {
        if (misfit == null) {
            return null;
        }
        double atEdge = estimate.cumulativeProbability(edge);
        boolean between = (misfit.observed - misfit.expected) * (misfit.observed - atEdge) <= 0;
        return between || !Shares.belie(atEdge, misfit.observed, own.evidence(), ERRORS) ? null : misfit;
    }

    private double halfGap(int index) {
        double gap = Math.min(index > 0 ? sample.value(index) - sample.value(index - 1) : Double.POSITIVE_INFINITY,
            index + 1 < sample.distinct() ? sample.value(index + 1) - sample.value(index) : Double.POSITIVE_INFINITY);
        return Double.isFinite(gap) ? gap / 2 : 0;
    }

    private Misfit atRanges() {
        Ranges ranges = sample.ranges();
        Misfit worst = null;
        for (int i = 0; i < ranges.distinct(); i += 1 + ranges.distinct() / MOST_ENDS) {
            for (Cut cut : List.of(Cut.below(ranges.from(i)), Cut.upTo(ranges.to(i)))) {
                if (cut.at() > lowest && cut.at() < highest) {
                    worst = Misfit.worse(worst, test(cut, cut.chanceIn(estimate)));
                }
            }
        }
        return worst;
    }

    /** At the least and the greatest limit. */
    private Misfit atLimits(Sample limits, Cut.Kind kind) {
        if (limits.distinct() == 0) {
            return null;
        }
        Cut least = new Cut(kind, limits.min());
        Cut greatest = new Cut(kind, limits.max());
        return Misfit.worse(test(least, least.chanceIn(estimate)), test(greatest, greatest.chanceIn(estimate)));
    }
}

package org.example.repdens.core.check;

import org.example.repdens.core.data.Ranges;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.family.Density;
import org.example.repdens.core.fitting.FittedDensity;

/** The shares of a group's observations below cuts. A censored one is shared out as the estimate would have it. */
final class OwnShares {
    private static final double[] NONE = {};

    private final Sample sample;
    private final Sample below;
    private final Sample above;
    private final double total;
    private final double independence;
    /** The estimate's chance of each censored observation. */
    private final double[] chancesBelow;
    private final double[] chancesAbove;
    private final Ranges ranges;
    /** Its chance of a value below each range, and of one below or in it. */
    private final double[] beforeRanges;
    private final double[] throughRanges;
    /** Of the lowest possible value, which "below a limit" may or may not take in: a trace is not nothing. */
    private final double floor;
    /** The lowest possible value, and its chance if that is a pile of its own. */
    private final double pileAt;
    private final double pile;

    OwnShares(Sample sample, Density estimate) {
        this.sample = sample;
        below = sample.censoredBelow();
        above = sample.censoredAbove();
        total = sample.totalWeight();
        ranges = sample.ranges();
        beforeRanges = ranges.isEmpty() ? NONE
            : ranges.indices().mapToDouble(i -> Cut.below(ranges.from(i)).chanceIn(estimate)).toArray();
        throughRanges = ranges.isEmpty() ? NONE : ranges.indices()
            .mapToDouble(i -> Double.isFinite(ranges.to(i)) ? Cut.upTo(ranges.to(i)).chanceIn(estimate) : 1).toArray();
        independence = estimate instanceof FittedDensity fit ? fit.independence() : 1;
        chancesBelow = below.distinct() == 0 ? NONE : new double[below.distinct()];
        for (int i = 0; i < chancesBelow.length; i++) {
            chancesBelow[i] = Cut.below(below.value(i)).chanceIn(estimate);
        }
        chancesAbove = above.distinct() == 0 ? NONE : new double[above.distinct()];
        for (int i = 0; i < chancesAbove.length; i++) {
            chancesAbove[i] = estimate.survivalProbability(above.value(i));
        }
        double lowest = below.distinct() == 0 ? Double.NaN : estimate.family().lowestPossible();
        floor = Double.isFinite(lowest) ? estimate.probability(lowest) : 0;
        pileAt = ranges.isEmpty() ? Double.NaN : estimate.family().lowestPossible();
        pile = !ranges.isEmpty() && estimate.family().recording().isPile(pileAt) ? estimate.probability(pileAt) : 0;
    }

    /** The sum of all counts. */
    double total() {
        return total;
    }

    /** As so many independent values. Survey weights are discounted twice, since one heavy row can fill a tail. */
    double evidence() {
        return independence * total * Math.min(1, total / sample.size());
    }

    /** On the lower side of a cut at a value, where the estimate has the expected share. */
    double at(Cut cut, double expected) {
        double count = 0;
        for (int i = 0; i < sample.distinct() && cut.hasBelow(sample.value(i)); i++) {
            count += sample.count(i);
        }
        for (int i = 0; i < chancesAbove.length && above.value(i) < cut.at(); i++) {
            count += above.count(i) * (1 - part(1 - expected, chancesAbove[i]));
        }
        for (int i = 0; i < beforeRanges.length && cut.hasBelow(ranges.from(i)); i++) {
            count += ranges.count(i) * (cut.hasBelow(ranges.to(i)) ? 1 : partOfRange(i, expected));
        }
        double least = count;
        for (int i = 0; i < chancesBelow.length; i++) {
            boolean sure = below.value(i) <= cut.at();
            count += below.count(i) * (sure ? 1 : part(expected, chancesBelow[i]));
            least += below.count(i) * (sure ? 1 : part(expected - floor, chancesBelow[i] - floor));
        }
        return Math.min(1, Math.max(least / total, Math.min(count / total, expected)));
    }

    /** One that starts at a pile is taken to lie above it, as it is in the fit. */
    private double partOfRange(int index, double expected) {
        double before = ranges.from(index) <= pileAt ? Math.max(pile, beforeRanges[index]) : beforeRanges[index];
        return expected <= before ? 0 : part(expected - before, throughRanges[index] - before);
    }

    private static double part(double chance, double whole) {
        return chance >= whole ? 1 : Math.max(0, chance / whole);
    }
}

package org.example.repdens.core.check;

import java.util.List;

import org.example.repdens.core.data.Group;
import org.example.repdens.core.data.Sample;

/**
 * Finds a rare second mode: values beyond an empty stretch, which the groups have beside their usual ones. How much the
 * groups differ in its share cannot be told from a few values each, so no comparison of shares shows a fault there.
 */
final class SecondModes {
    /** The stretch is longer by half than so many steps on both sides of it, as by chance one in 10⁸ is. */
    private static final int NEIGHBOURS = 10;
    private static final double LEAST_RATIO = 1.5;
    /** Of all values; with more, a mode is not rare. */
    private static final double MOST_SHARE = 0.25;

    private SecondModes() {
    }

    /** The last usual value on each side that has such a mode. */
    static Span usual(List<Group> groups, Sample pooled) {
        double lower = Span.OPEN.lower();
        double upper = Span.OPEN.upper();
        double passed = 0;
        for (int i = 0; i + NEIGHBOURS + 1 < pooled.distinct() && Double.isInfinite(upper); i++) {
            passed += pooled.count(i) / pooled.weight();
            if (i >= NEIGHBOURS && isGapAfter(pooled, i)) {
                double start = pooled.value(i);
                double end = pooled.value(i + 1);
                lower = passed < MOST_SHARE && isWithinGroups(groups, -Double.MAX_VALUE, start) ? end : lower;
                upper = passed > 1 - MOST_SHARE && isWithinGroups(groups, end, Double.MAX_VALUE) ? start : upper;
            }
        }
        return new Span(lower, upper);
    }

    private static boolean isGapAfter(Sample pooled, int index) {
        double gap = pooled.value(index + 1) - pooled.value(index);
        return gap > LEAST_RATIO * (pooled.value(index + 1 + NEIGHBOURS) - pooled.value(index - NEIGHBOURS) - gap);
    }

    /** Whether most groups with such values have more that are not, unlike a cluster of groups at another level. */
    private static boolean isWithinGroups(List<Group> groups, double from, double to) {
        int balance = 0;
        for (Group group : groups) {
            double beyond = group.sample().within(from, to).weight();
            balance += beyond == 0 ? 0 : 2 * beyond < group.sample().weight() ? 1 : -1;
        }
        return balance > 0;
    }
}

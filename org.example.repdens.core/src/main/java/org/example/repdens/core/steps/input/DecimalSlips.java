package org.example.repdens.core.steps.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

import org.example.repdens.core.Monitor;
import org.example.repdens.core.data.Group;
import org.example.repdens.core.data.GroupKey;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.text.Words;

/**
 * Finds scattered values that are a power of ten away from their group's median, with few half way there or beyond.
 * A long tail has no such gaps.
 */
final class DecimalSlips {
    /** Up to a slip of unit, such as grams for kilograms. */
    private static final int MOST_PLACES = 3;
    /** The windows lie at each half power of ten, and the outermost is the neighbour of the farthest slip. */
    private static final int MIDDLE = 2 * MOST_PLACES + 1;
    /** So many different values show where a group lies, and that the slips are not one repeated value. */
    private static final int TELLING = 5;

    private final long[] counts = new long[2 * MIDDLE + 1];
    /** For each window, its few greatest values. */
    private final List<TreeMap<Double, GroupKey>> examples = new ArrayList<>();

    private DecimalSlips() {
        for (int i = 0; i < counts.length; i++) {
            examples.add(new TreeMap<>());
        }
    }

    /** @param column its name, in quotes */
    static Optional<String> warning(List<Group> groups, String column, Monitor monitor) {
        DecimalSlips slips = new DecimalSlips();
        for (Group group : groups) {
            monitor.checkCancelled();
            if (group.sample().distinct() >= TELLING) {
                slips.add(group);
            }
        }
        return slips.warning(column);
    }

    private void add(Group group) {
        Sample sample = group.sample();
        double median = sample.quantile(0.5);
        for (int i = 0; i < sample.distinct(); i++) {
            double place = Math.rint(2 * Math.log10(sample.value(i) / median));
            if (Math.abs(place) <= MIDDLE) {
                int window = MIDDLE + (int) place;
                counts[window] += Math.round(sample.count(i));
                if (window != MIDDLE && place % 2 == 0) {
                    remember(examples.get(window), sample.value(i), group.key());
                }
            }
        }
    }

    private static void remember(TreeMap<Double, GroupKey> greatest, double value, GroupKey group) {
        if (greatest.size() < TELLING || value > greatest.firstKey()) {
            greatest.putIfAbsent(value, group);
        }
        if (greatest.size() > TELLING) {
            greatest.pollFirstEntry();
        }
    }

    private Optional<String> warning(String column) {
        int found = MIDDLE;
        for (int window = 1; window < counts.length; window += 2) {
            if (examples.get(window).size() == TELLING && (found == MIDDLE || counts[window] > counts[found])
                && counts[window] < StrayValues.LARGEST_SHARE * counts[MIDDLE]
                && ValueHints.isPile(counts[window], Math.max(counts[window - 1], counts[window + 1]))) {
                found = window;
            }
        }
        if (found == MIDDLE) {
            return Optional.empty();
        }
        List<String> named = new ArrayList<>();
        for (Map.Entry<Double, GroupKey> slip : examples.get(found).descendingMap().entrySet()) {
            named.add(Words.exact(slip.getKey()) + " in " + Words.quoted(slip.getValue().label()));
        }
        return Optional.of("Kept " + Words.count(counts[found], "value") + " of " + column + " about "
            + Words.number(Math.pow(10, Math.abs(found - MIDDLE) / 2)) + " times "
            + (found > MIDDLE ? "larger" : "smaller") + " than is usual in the same group, such as "
            + Words.list(named) + ". They decide every group's " + (found > MIDDLE ? "upper" : "lower")
            + " tail. If the decimal point or the unit has slipped, correct them; keep those that are real.");
    }
}

package org.example.repdens.core.steps.input;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

import org.example.repdens.core.Monitor;
import org.example.repdens.core.data.Group;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.data.Scale;
import org.example.repdens.core.steps.input.Extremes.Extreme;
import org.example.repdens.core.training.Training;

/**
 * Finds typos and codes: values that are unlike all others, and far from the rest of their own groups. Neither a long
 * tail nor a whole group is stray. An end at which the user has set a bound is not searched.
 */
final class StrayValues {
    /** Far values that are more frequent than this are part of the data. */
    static final double LARGEST_SHARE = 0.25;
    /** Zeros that are more frequent than this are a pile, as with streams that run dry. */
    private static final double LARGEST_SHARE_OF_ZEROS = 0.002;
    private static final int MOST_AT_AN_END = 10;
    private static final int MANY_GROUPS = 5;
    /** So many other values show where a group lies that is itself beyond all other groups. */
    private static final int TELLING_REST = 4;

    private StrayValues() {
    }

    /** In rising order. */
    static List<Double> find(List<Group> groups, Training training, Monitor monitor) {
        Set<Double> strays = new TreeSet<>();
        LikelyCodes codes = new LikelyCodes(groups, monitor);
        Extremes lowest = new Extremes(groups, -1, Scale.LINEAR);
        Extremes highest = new Extremes(groups, 1, Scale.LINEAR);
        if (training.upper().isEmpty()) {
            strays.addAll(beyondGap(groups, highest, lowest));
            strays.addAll(codes.certain(1));
        }
        if (training.lower().isEmpty()) {
            strays.addAll(beyondGap(groups, lowest, highest));
            strays.addAll(codes.certain(-1));
            // Only the log scale makes a tiny value a far one. The search above allows for the tails of both.
            if (training.scale() == Scale.LOG) {
                strays.addAll(beyondGap(groups, new Extremes(groups, -1, Scale.LOG),
                    new Extremes(groups, 1, Scale.LOG)));
            }
        }
        // Exact values leave gaps where the others are given as ranges.
        strays.removeIf(value -> !LikelyCodes.looksLikeCode(value)
            && groups.stream().anyMatch(group -> group.sample().ranges().holds(value)));
        return List.copyOf(strays);
    }

    private static List<Double> beyondGap(List<Group> groups, Extremes end, Extremes otherEnd) {
        for (int count = MOST_AT_AN_END; count > 0; count--) {
            if (end.hasGapAfter(count, otherEnd) && end.occurrences(count) <= LARGEST_SHARE * end.total()) {
                List<Extreme> far = end.values().subList(0, count);
                if (far.stream().noneMatch(one -> isPileOfZeros(one, end) || isShared(one, groups))
                        && leaveTheirGroups(groups, end, count)) {
                    return far.stream().map(Extreme::value).toList();
                }
            }
        }
        return List.of();
    }

    /** No typo is made in many groups. It is a timeout or a cap; if it looks like a code, it is found as one. */
    private static boolean isShared(Extreme extreme, List<Group> groups) {
        return extreme.count() >= MANY_GROUPS && groups.stream()
            .filter(group -> group.sample().within(extreme.value(), extreme.value()).distinct() > 0)
            .count() >= MANY_GROUPS;
    }

    private static boolean isPileOfZeros(Extreme extreme, Extremes end) {
        return extreme.value() == 0 && extreme.count() > Math.max(1, LARGEST_SHARE_OF_ZEROS * end.total());
    }

    /** Whether each of the most extreme values stands in a group that mostly lies on this side of the gap. */
    private static boolean leaveTheirGroups(List<Group> groups, Extremes end, int count) {
        int direction = end.direction();
        double next = end.values().get(count).value();
        Set<Double> unconfirmed = new HashSet<>();
        end.values().subList(0, count).forEach(extreme -> unconfirmed.add(extreme.value()));
        for (Group group : groups) {
            Sample sample = group.sample();
            Sample rest = sample.within(direction > 0 ? -Double.MAX_VALUE : next,
                direction > 0 ? next : Double.MAX_VALUE);
            if (rest.distinct() == sample.distinct()) {
                continue;
            }
            boolean leads = rest.distinct() > 0 && (direction > 0 ? rest.max() : rest.min()) == next
                && end.values().get(count).count() == 1;
            if (rest.size() >= Math.max(sample.distinct() - rest.distinct(), leads ? TELLING_REST : 1)) {
                Arrays.stream(sample.values()).forEach(unconfirmed::remove);
            }
        }
        return unconfirmed.isEmpty();
    }
}

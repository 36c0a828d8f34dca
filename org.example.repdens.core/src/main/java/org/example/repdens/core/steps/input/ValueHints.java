package org.example.repdens.core.steps.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

import org.example.repdens.core.Monitor;
import org.example.repdens.core.data.Group;
import org.example.repdens.core.data.GroupKey;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.data.Scale;
import org.example.repdens.core.steps.input.Extremes.Extreme;
import org.example.repdens.core.text.Words;

/** What the values of all groups suggest is wrong with them or with the choice of columns. It changes nothing. */
final class ValueHints {
    /** With fewer distinct values, as with ratings, a pile at one end is no surprise. */
    private static final int MANY_VALUES = 20;
    /** So many repeats or groups are too many to be alike by chance. */
    private static final int TELLING = 20;
    /** A group's extreme is only named this many times as far out as its next value. */
    private static final double FAR_IN_GROUP = 10;
    private static final int TELLING_GROUP_SIZE = 8;
    private static final String IF_CODE = "stands for \"missing\", list it among the training's codes for missing "
        + "values";

    private final InputColumns columns;
    private final String column;
    private final List<Group> groups;
    private final Monitor monitor;
    private final List<String> hints = new ArrayList<>();
    private final Set<Double> named = new HashSet<>();

    ValueHints(InputColumns columns, List<Group> groups, Monitor monitor) {
        this.columns = columns;
        this.groups = groups;
        this.monitor = monitor;
        column = Words.quoted(columns.value().name());
    }

    List<String> forTraining() {
        forFit(true);
        DecimalSlips.warning(groups, column, monitor).ifPresentOrElse(hints::add, this::noteFarInGroup);
        noteFewNegatives();
        if (groups.size() >= TELLING && groups.stream().allMatch(group -> group.sample().size() <= 1)) {
            hints.add("No group has more than one value, so " + Words.quotedList(columns.groupNames())
                + " seems to name rows and not groups. Check the group column.");
        }
        return hints;
    }

    /** @param asInTable false if values were moved, so that their piles are not the table's */
    List<String> forFit(boolean asInTable) {
        CumulativeCounts.warning(columns, groups).ifPresent(hints::add);
        if (asInTable && !noteConstant()) {
            Extremes lowest = new Extremes(groups, -1, Scale.LINEAR);
            Extremes highest = new Extremes(groups, 1, Scale.LINEAR);
            noteCodes(lowest);
            notePile(lowest, highest);
            notePile(highest, lowest);
            RepeatedRows.warning(groups, column).ifPresent(hints::add);
        }
        return hints;
    }

    private boolean noteConstant() {
        List<Sample> repeated = groups.stream().map(Group::sample).filter(sample -> sample.size() > 1).toList();
        boolean constant = repeated.size() > 1
            && repeated.stream().allMatch(sample -> sample.distinct() == 1 && !sample.isCensored())
            && repeated.stream().mapToLong(sample -> sample.size() - 1).sum() >= TELLING;
        if (constant) {
            hints.add(column + " is constant within each group, so it describes the groups and is no measurement. "
                + "Check the value and group columns.");
        }
        return constant;
    }

    private void noteCodes(Extremes lowest) {
        Map<Double, GroupKey> codes = new LikelyCodes(groups, monitor).likely();
        List<Extreme> least = lowest.values();
        // Also -1 and -9, but not where they are just the next step down from zero.
        if (least.size() > MANY_VALUES && least.get(0).value() < 0 && least.get(1).value() >= 0
            && least.get(0).count() > 2 && (least.get(0).count() > least.get(1).count()
                || least.get(1).value() - least.get(0).value() > 2 * (least.get(2).value() - least.get(1).value()))) {
            codes.put(least.get(0).value(), least.get(0).group());
        }
        codes.forEach((code, group) -> hints.add(describe(code, group) + " looks like a code, but may be real and was "
            + "kept. If it " + IF_CODE + "."));
        named.addAll(codes.keySet());
    }

    /** Far more often than its neighbours, by more than chance. */
    static boolean isPile(double count, double neighbours) {
        return count > 2.5 * neighbours + 4 * Math.sqrt(Math.max(1, neighbours));
    }

    private void notePile(Extremes end, Extremes otherEnd) {
        List<Extreme> values = end.values();
        if (values.size() < MANY_VALUES || named.contains(values.get(0).value())) {
            return;
        }
        Extreme last = values.get(0);
        boolean upper = end.direction() > 0;
        // Counts of things often fall steeply from 1, and zeros have a probability of their own.
        boolean natural = last.value() == 0 || last.value() == 1 && values.get(1).value() == 2;
        String pile = describe(last.value(), last.group()) + " is the " + (upper ? "largest" : "smallest")
            + ", and makes up " + Words.number(100.0 * last.count() / end.total(), 2) + "% of all. ";
        if (last.count() > 1 && end.hasGapAfter(1, otherEnd)) {
            hints.add(pile + "It is far from all others, but was kept. If it " + IF_CODE + ".");
        } else if (!natural
            && isPile(last.count(), values.subList(1, 4).stream().mapToLong(Extreme::count).max().orElseThrow())) {
            hints.add(pile + "It may be censored: if it stands for values " + (upper ? "above" : "below") + " a limit, "
                + "write those as " + (upper ? ">" : "<") + "limit or mark them in a censoring column, or the "
                + (upper ? "upper" : "lower") + " tail comes out too short.");
        } else {
            return;
        }
        named.add(last.value());
    }

    /**
     * A typo in a small group can lie among the values of large ones, so it is not left out. The log ratios of the
     * groups' two greatest distances have about an exponential tail, whose length the other groups show.
     */
    private void noteFarInGroup() {
        List<Group> telling = groups.stream().filter(group -> group.sample().distinct() >= TELLING_GROUP_SIZE).toList();
        if (telling.size() < TELLING) {
            return;
        }
        double[] gaps = telling.stream().map(Group::sample).mapToDouble(sample -> Math.log(
            (sample.max() - sample.min()) / (sample.value(sample.distinct() - 2) - sample.min()))).toArray();
        double[] sorted = gaps.clone();
        Arrays.sort(sorted);
        double limit = Math.max(Math.log(FAR_IN_GROUP),
            sorted[sorted.length * 3 / 4] * Math.log(Extremes.RARITY * sorted.length) / Math.log(4));
        List<String> far = IntStream.range(0, gaps.length).filter(i -> gaps[i] > limit).mapToObj(telling::get)
            .filter(group -> !named.contains(group.sample().max()))
            .map(group -> Words.exact(group.sample().max()) + " in " + Words.quoted(group.key().label())).toList();
        if (!far.isEmpty()) {
            hints.add("Kept " + Words.count(far.size(), "value") + " of " + column + " far above the rest of the same "
                + "group: " + Words.list(far) + ". Correct any that is a typo, and keep those that are real.");
        }
    }

    /** They open the lower tail of every group. */
    private void noteFewNegatives() {
        Extremes lowest = new Extremes(groups, -1, Scale.LINEAR);
        List<Extreme> negative = lowest.values().stream().filter(one -> one.value() < 0).toList();
        int count = negative.size();
        // In a tail that merely crosses zero, the gap across it is like those beside it.
        if (count > 0 && count <= 3 && lowest.values().size() > 2 * MANY_VALUES
                && negative.stream().noneMatch(one -> named.contains(one.value()))
                && lowest.values().get(count).value() - negative.get(0).value()
                > 3 * (lowest.values().get(2 * MANY_VALUES).value() - lowest.values().get(count).value())) {
            hints.add("Kept the only negative " + (count == 1 ? "value" : "values") + " of " + column + ": "
                + Words.list(negative.stream().map(one -> Words.exact(one.value()) + " in "
                + Words.quoted(one.group().label())).toList())
                + ". If none can be negative, set the lower bound to 0.");
        }
    }

    private String describe(double value, GroupKey group) {
        return "The value " + Words.exact(value) + " of " + column + ", as in group " + Words.quoted(group.label())
            + ",";
    }
}

package org.example.repdens.core.evaluation;

import static org.example.repdens.core.evaluation.EvaluationOptions.MAX_TEST_SIZE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.example.repdens.core.InputException;
import org.example.repdens.core.data.Group;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.data.TimeColumn;
import org.example.repdens.core.text.Words;

/**
 * The groups of a table, divided into those that train and those that are tested. No group is in both, unless the
 * split is by time: then no value is.
 */
final class Split {
    static final int FOLDS = 5;
    /** With fewer groups on either side, an automatic split does not go by size. */
    private static final int ENOUGH_GROUPS = 5;
    private static final int FEWEST_AT_RANDOM = 4;
    private static final int LEAST_EARLIER = 3;

    /** Split by time, they have only their earlier values. */
    private final List<Group> groups;
    private final Optional<TimeCut> byTime;
    private final int minSize;
    private final int leastSize;
    private final EvaluationOptions options;
    private final Random random;
    private final List<Integer> shuffled;
    private final List<String> warnings = new ArrayList<>();
    /** In random order, which makes the folds. */
    private List<Integer> training;
    private List<Tested> tested;

    /**
     * A tested group's place among the table's groups, and the values that it keeps.
     *
     * @param later in a split by time, the values to be foretold from those
     */
    record Tested(int index, Sample sample, Optional<Sample> later) { }

    Split(List<Group> groups, int minSize, EvaluationOptions options) {
        this(groups, minSize, options, Optional.empty());
    }

    Split(List<Group> whole, int minSize, EvaluationOptions options, Optional<TimeColumn> time) {
        byTime = time.filter(any -> options.split() == SplitRule.AUTOMATIC || options.split() == SplitRule.TIME)
            .map(column -> TimeCut.of(whole, column));
        groups = byTime.map(cut -> whole.stream().map(group -> new Group(group.key(), cut.earlier(group.sample()),
            group.traits())).toList()).orElse(whole);
        this.minSize = minSize;
        this.options = options;
        leastSize = options.leastSize();
        random = new Random(options.seed());
        shuffled = new ArrayList<>(IntStream.range(0, groups.size()).boxed().toList());
        Collections.shuffle(shuffled, random);
        List<Integer> large = withSize(size -> size >= minSize);
        List<Integer> small = withSize(size -> size >= leastSize && size < minSize);
        if (byTime.isPresent()) {
            byTime(byTime.get(), whole);
        } else if (options.split() == SplitRule.SIZE
            || prefersSize() && Math.min(large.size(), small.size()) >= ENOUGH_GROUPS) {
            bySize(large, small);
        } else {
            atRandom(withSize(size -> size >= Math.max(minSize, leastSize)), small);
        }
    }

    /** A fit from a few values is best judged on long records, which a split by size would keep for training. */
    private boolean prefersSize() {
        return options.split() == SplitRule.AUTOMATIC && options.fitSize().isEmpty();
    }

    private List<Integer> withSize(LongPredicate test) {
        return shuffled.stream().filter(index -> test.test(groups.get(index).sample().size())).toList();
    }

    private void byTime(TimeCut cut, List<Group> whole) {
        int least = options.fitSize().orElse(LEAST_EARLIER);
        List<Integer> withLater = shuffled.stream().filter(index -> cut.hasLater(whole.get(index).sample())).toList();
        List<Integer> testable = withLater.stream().filter(index -> groups.get(index).sample().size() >= least)
            .toList();
        // A group that is to be fitted from a few values must not have shown the family its others.
        List<Integer> toTest = options.fitSize().isPresent() ? testable.subList(0, testable.size() / 2) : testable;
        Set<Integer> hidden = options.fitSize().isPresent() ? Set.copyOf(toTest) : Set.of();
        training = limit(withSize(size -> size > 0).stream().filter(index -> !hidden.contains(index)).toList(),
            "Trained on");
        if (toTest.size() < 2 || training.size() < 2) {
            throw new InputException("A split by time needs several groups with " + least + " or more values before "
                + cut.text() + " and some from then on, but the table has " + testable.size() + ". Check the group "
                + "column, or split at random.");
        }
        if (testable.size() < withLater.size()) {
            warnings.add("Did not test " + Words.count(withLater.size() - testable.size(), "group") + " with fewer "
                + "than " + least + " values before " + cut.text() + ".");
        }
        tested = limit(toTest, "Tested").stream().sorted().map(index -> new Tested(index,
            Draws.atRandom(groups.get(index).sample(), options.fitSize().orElse(Integer.MAX_VALUE), random),
            Optional.of(cut.later(whole.get(index).sample())))).toList();
    }

    private void bySize(List<Integer> large, List<Integer> small) {
        if (large.size() < 2 || small.isEmpty()) {
            throw new InputException("A split by size needs at least 2 groups with " + minSize + " or more values to "
                + "train on, and a smaller one with at least " + leastSize + " to test, but there are "
                + large.size() + " and " + small.size() + ". Change the minimum group size, or split at random.");
        }
        choose(large, small, MAX_TEST_SIZE);
        long cut = tested.stream().filter(test -> test.sample() != groups.get(test.index()).sample()).count();
        if (cut > 0) {
            warnings.add("Cut " + Words.count(cut, "tested group") + " to " + MAX_TEST_SIZE
                + " values drawn at random, the most that are tested.");
        }
    }

    private void atRandom(List<Integer> large, List<Integer> small) {
        List<Integer> usable = Stream.concat(large.stream(), small.stream()).toList();
        if (usable.size() < FEWEST_AT_RANDOM) {
            throw new InputException("An evaluation needs at least " + FEWEST_AT_RANDOM + " groups with "
                + leastSize + " or more values, but the table has " + usable.size() + ". Check the group column.");
        }
        int half = (usable.size() + 1) / 2;
        int trains = large.size() >= ENOUGH_GROUPS ? Math.min(half, large.size()) : half;
        choose(usable.subList(0, trains), usable.subList(trains, usable.size()), options.testSize());
        if (prefersSize()) {
            warnings.add("Too few groups have " + (large.size() < ENOUGH_GROUPS ? minSize + " or more values"
                : "fewer than " + minSize + " values") + " to split by size, so the split is random: "
                + Words.count(training.size(), "group") + " trained, and " + tested.size() + " were tested with at "
                + "most " + options.testSize() + " values each.");
        }
        if (trains > large.size()) {
            warnings.add("Groups with fewer than " + minSize + " values had to train too. The paper's method is not "
                + "made for that.");
        }
    }

    private void choose(List<Integer> toTrain, List<Integer> toTest, int mostValues) {
        int unused = groups.size() - toTrain.size() - toTest.size();
        if (unused > 0) {
            warnings.add("Left out " + Words.count(unused, "group") + " with fewer than " + leastSize
                + " values, too few to test.");
        }
        training = limit(toTrain, "Trained on");
        int kept = options.fitSize().isPresent() ? Integer.MAX_VALUE : mostValues;
        tested = limit(toTest, "Tested").stream().sorted()
            .map(index -> new Tested(index, Draws.atRandom(groups.get(index).sample(), kept, random),
                Optional.empty())).toList();
    }

    private List<Integer> limit(List<Integer> indices, String verb) {
        if (indices.size() <= options.maxGroups()) {
            return indices;
        }
        warnings.add(verb + " " + Words.count(options.maxGroups(), "group") + " drawn from "
            + Words.count(indices.size(), "group") + ". Raise the maximum number of groups to use them all.");
        List<Integer> drawn = new ArrayList<>(indices);
        Collections.shuffle(drawn, random);
        return drawn.subList(0, options.maxGroups());
    }

    /** In the table's order. */
    List<Group> training() {
        return training.stream().sorted().map(groups::get).toList();
    }

    List<Group> trainingWithout(int fold) {
        return IntStream.range(0, training.size()).filter(i -> i % FOLDS != fold).mapToObj(training::get).sorted()
            .map(groups::get).toList();
    }

    /** In the table's order. */
    List<Tested> tested() {
        return tested;
    }

    /** In a split by time, the first time that is tested. */
    Optional<String> since() {
        return byTime.map(TimeCut::text);
    }

    List<String> warnings() {
        return warnings;
    }
}

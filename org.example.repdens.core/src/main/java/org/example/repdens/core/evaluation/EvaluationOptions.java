package org.example.repdens.core.evaluation;

import java.util.Objects;
import java.util.OptionalInt;

import org.example.repdens.core.InputException;
import org.example.repdens.core.data.Tail;

/**
 * The settings of an evaluation, beside those of training.
 *
 * @param testSize how many values a tested group keeps in a random split
 * @param maxGroups the most groups that train, and the most that are tested; of more, that many are drawn
 * @param sensitivity whether to train five more times, each without a fifth of the training groups
 * @param seed decides every draw
 * @param fitSize if present, each tested group is fitted from so many of its values and scored on the rest; else each
 *     of its values is left out in turn
 * @param tail whether the levels that are judged are high or low ones
 */
public record EvaluationOptions(SplitRule split, int testSize, int maxGroups, boolean sensitivity, long seed,
    OptionalInt fitSize, Tail tail) {
    /** The paper tests groups with more than five values. */
    public static final int MIN_TEST_SIZE = 6;
    /** Leaving out each value in turn costs the cube of the size for a KDE; larger tested groups are cut to this. */
    public static final int MAX_TEST_SIZE = 200;
    public static final int LEAST_MAX_GROUPS = 5;

    public EvaluationOptions {
        Objects.requireNonNull(split, "split");
        Objects.requireNonNull(tail, "tail");
        if (testSize < MIN_TEST_SIZE || testSize > MAX_TEST_SIZE) {
            throw new InputException("The size of a tested group must be from " + MIN_TEST_SIZE + " to "
                + MAX_TEST_SIZE + ", not " + testSize + ".");
        }
        if (fitSize.orElse(0) < 0 || fitSize.orElse(0) > MAX_TEST_SIZE) {
            throw new InputException("The number of values to fit from must be from 0 to " + MAX_TEST_SIZE + ", not "
                + fitSize.getAsInt() + ".");
        }
        if (maxGroups < LEAST_MAX_GROUPS) {
            throw new InputException("The maximum number of groups must be at least " + LEAST_MAX_GROUPS + ", not "
                + maxGroups + ".");
        }
    }

    public static EvaluationOptions defaults() {
        return new EvaluationOptions(SplitRule.AUTOMATIC, 10, 1000, true, 1, OptionalInt.empty(), Tail.UPPER);
    }

    public EvaluationOptions withSplit(SplitRule rule) {
        return new EvaluationOptions(rule, testSize, maxGroups, sensitivity, seed, fitSize, tail);
    }

    public EvaluationOptions withTestSize(int values) {
        return new EvaluationOptions(split, values, maxGroups, sensitivity, seed, fitSize, tail);
    }

    public EvaluationOptions withMaxGroups(int groups) {
        return new EvaluationOptions(split, testSize, groups, sensitivity, seed, fitSize, tail);
    }

    public EvaluationOptions withSensitivity(boolean wanted) {
        return new EvaluationOptions(split, testSize, maxGroups, wanted, seed, fitSize, tail);
    }

    public EvaluationOptions withSeed(long newSeed) {
        return new EvaluationOptions(split, testSize, maxGroups, sensitivity, newSeed, fitSize, tail);
    }

    public EvaluationOptions withFitSize(OptionalInt values) {
        return new EvaluationOptions(split, testSize, maxGroups, sensitivity, seed, values, tail);
    }

    public EvaluationOptions withTail(Tail rare) {
        return new EvaluationOptions(split, testSize, maxGroups, sensitivity, seed, fitSize, rare);
    }

    /** The fewest values that a group needs to take part. */
    int leastSize() {
        return Math.max(MIN_TEST_SIZE, fitSize.orElse(0) + 1);
    }
}

package org.example.repdens.core.training.likelihood;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

import org.example.repdens.core.InputException;
import org.example.repdens.core.numeric.Vectors;
import org.example.repdens.core.text.Words;

/** What the user must know of how training ended. */
final class Diagnosis {
    /** Groups are alike if an average one's own values decide less than this many of its parameters. */
    private static final double LEAST_OWN_FREEDOM = 0.3;
    /** In nats, for each group and once for all: the approximations leave the objective's slope this far from exact. */
    private static final double NEGLIGIBLE_GAIN = 0.03;
    private static final double NEGLIGIBLE_COMMON_GAIN = 6;
    /** Up to this share of the groups may be beyond any family, without that being the alignment's fault. */
    private static final double FEW_FAILURES = 0.01;

    private Diagnosis() {
    }

    /** Whether the objective can be believed. */
    static boolean isSound(Rounds rounds, Cohort cohort) {
        return Double.isFinite(rounds.objective()) && hasSettled(rounds, cohort)
            && rounds.best().sums().failures() <= FEW_FAILURES * cohort.size();
    }

    static boolean hasSettled(Rounds rounds, Cohort cohort) {
        return rounds.isSettled() || rounds.promised() < NEGLIGIBLE_COMMON_GAIN + NEGLIGIBLE_GAIN * cohort.size();
    }

    /** @throws InputException if there is no family to speak of */
    static List<String> warnings(Rounds rounds, Cohort cohort, boolean hasCovariates) {
        Expectation sums = rounds.best().sums();
        if (!Double.isFinite(rounds.objective()) || sums.groups() < 2) {
            throw new InputException("Training broke down: the values fit no family in this scale and alignment. Leave "
                + "both automatic, and check the value column for codes and typos.");
        }
        List<String> warnings = new ArrayList<>();
        if (!hasSettled(rounds, cohort)) {
            warnings.add("Training did not settle. If the values have natural bounds, set them. Check the family with "
                + "an evaluation before you rely on it.");
        }
        if (sums.failures() > 0) {
            warnings.add("Training could not place " + Words.count(sums.failures(), "group") + " and learnt nothing "
                + "from them. A fit names such groups in its status.");
        }
        if (ownFreedom(rounds.best().parameters().covariance(), sums) < LEAST_OWN_FREEDOM && !hasCovariates) {
            warnings.add("The groups hardly differ beyond chance: all estimates will be near the pooled density.");
        }
        if (2 * cohort.repetitive() > cohort.size()) {
            warnings.add("In most groups a few values repeat far more often than rounding explains, and were taken for "
                + "all that the group can have. If the counts are weights, choose them as the weight column. If a "
                + "join has multiplied the rows, use each row once.");
        }
        return warnings;
    }

    private static double ownFreedom(double[][] covariance, Expectation sums) {
        return IntStream.range(0, covariance.length)
            .mapToDouble(i -> Vectors.dot(covariance[i], sums.information()[i])).sum() / sums.groups();
    }
}

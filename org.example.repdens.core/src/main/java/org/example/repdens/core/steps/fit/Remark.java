package org.example.repdens.core.steps.fit;

import java.util.Optional;

import org.example.repdens.core.model.Edges;
import org.example.repdens.core.text.Words;

/** The reasons that a group's status can give, in the order in which it gives them, each with its warning. */
enum Remark {
    /** The reader warns of these, with the first row. */
    OUTSIDE(""),
    NO_VALUES("No estimate for %s without a usable value: %s."),
    CENSORED_FOR_BLUP("No estimate for %s with censored values, which BLUP cannot take: %s. Choose the automatic "
        + "method, which can."),
    CENSORED_IN_BOUNDED("No estimate for %s with censored values, which this family cannot take: %s. Train it again "
        + "by likelihood; the predictive method can then."),
    REFUSED("No estimate for %s: %s. The status column says why."),
    UNSETTLED("The search for the estimate did not settle in %s: %s. Do not rely on those numbers."),
    NOT_FINITE("Some results of %s are not finite, and were left empty: %s."),
    FROM_TRAITS("The covariates alone give the estimate of %s without a usable value: %s."),
    BETWEEN_STEPS("Rounded the values of %s to the steps that all of training's values had: %s. For finer results, "
        + "train on values that are as fine."),
    ALL_CENSORED("All values are censored in %s: %s. How far beyond the limits they lie is inferred from the family."),
    ODD("Found %s unlike those in training: %s. The status column says in which way. Check them for errors and use "
        + "their estimates with care, but keep values that are real: one ordinary group in a hundred is marked too."),
    TRAIT_MISSING("A covariate is missing in %s, which widens the estimate: %s."),
    TRAIT_UNSEEN("A category that training never saw widens the estimate of %s: %s."),
    TRAIT_EXTRAPOLATED("A covariate lies far outside training's range in %s, so its effect is extrapolated: %s."),
    AT_LIMIT("The shape of %s was held at the limit of what the family allows: %s. The automatic method suits small "
        + "groups better."),
    RANGE_DECIDES("For %s the end of the range decides a return level or a chance: %s. If values beyond it are "
        + "possible, train with wider bounds."),
    BEYOND_EDGE("For %s a result lies " + Edges.BEYOND + ": %s. " + Edges.ADVICE);

    private final String warning;

    Remark(String warning) {
        this.warning = warning;
    }

    Optional<String> warning(long groups, String names) {
        return warning.isEmpty() ? Optional.empty()
            : Optional.of(warning.formatted(Words.count(groups, "group"), names));
    }
}

package org.example.repdens.core.steps.fit;

import java.util.Optional;

import org.example.repdens.core.check.Doubt;
import org.example.repdens.core.model.Edges;
import org.example.repdens.core.text.Words;

/** The reasons that a group's status can give, in the order in which it gives them, each with its warning. */
enum Remark {
    /** The reader warns of these, with the first row. */
    OUTSIDE(""),
    NO_VALUES("No estimate for %s without a usable value: %s."),
    CENSORED_FOR_BLUP("No estimate for %s with censored values or ranges, which BLUP cannot take: %s. Choose the "
        + "automatic method, which can."),
    CENSORED_IN_BOUNDED("No estimate for %s with censored values or ranges, which this family cannot take: %s. "
        + "Train it again by likelihood; the predictive method can then."),
    REFUSED("No estimate for %s: %s. The status column says why."),
    UNSETTLED("The search for the estimate did not settle in %s: %s. Do not rely on those numbers."),
    FAMILY_UNSETTLED("Training did not settle, so do not rely on the results of %s: %s."),
    CHANGED("The values of %s have changed in a way that the estimate does not follow: %s. The status column says "
        + "since when. For results that hold today, fit only the rows since then."),
    MISFIT("The estimate does not fit the own values of %s: %s. Do not rely on it; the status column says where it "
        + "fails. If training had no groups like these, train again with them."),
    FAMILY_MISFIT("Where the family does not fit its training table, it touches results of %s: %s. The status column "
        + "names them."),
    PAST_CENSORING("For %s a result lies far past the last uncensored value, where the family's tail is a guess: %s. "
        + "Ask for the chance above a threshold within the uncensored values instead."),
    SECOND_MODE("For %s a result lies towards a rare second mode, and its interval may be too narrow: %s. If those "
        + "values are of another kind, add the column that tells the kinds apart to the group columns."),
    FEW_GROUPS("For %s a result rests on few values from a handful of groups: %s. Train on more groups."),
    UNSEEN_TAIL("For %s a result is decided by values rarer than any that were seen, where a long tail is a guess: "
        + "%s. Train on more values."),
    UNSURE_PACE("For %s the number of values a year is a guess, and so are return periods in years: %s. Use a longer "
        + "record."),
    UNANSWERED("A result of %s was left empty: %s. The status column says why."),
    ONE_LIMIT("One of the two limits is missing for %s, and was taken as no limit: %s."),
    NOT_FINITE("Some results of %s are not finite, and were left empty: %s."),
    FROM_TRAITS("The covariates alone give the estimate of %s without a usable value: %s."),
    BETWEEN_STEPS("Rounded the values of %s to the steps that all of training's values had: %s. For finer results, "
        + "train on values that are as fine."),
    ALL_CENSORED("All values are censored in %s: %s. How far beyond the limits they lie is inferred from the family."),
    RANGE_AT_PILE("A range of %s holds a value that has a chance of its own, which then comes out too low: %s. If you "
        + "can, write that value apart from the range."),
    ODD("Found %s unlike those in training: %s. The status column says in which way. Check them for errors and use "
        + "their estimates with care, but keep values that are real: one ordinary group in a hundred is marked too."),
    UNSUITED("The family does not suit %s: %s. That may be the family's fault; the values need not be wrong."),
    TRAIT_MISSING("A covariate or the time is missing in %s, which widens the estimate: %s."),
    TRAIT_UNSEEN("A category or a season that training never saw widens the estimate of %s: %s."),
    TRAIT_EXTRAPOLATED("A covariate or the time lies far outside training's range in %s, so its effect is "
        + "extrapolated: %s."),
    AT_LIMIT("The shape of %s was held at the limit of what the family allows: %s. The automatic method suits small "
        + "groups better."),
    RANGE_DECIDES("For %s the end of the range decides a result: %s. If values beyond it are "
        + "possible, train with wider bounds."),
    BEYOND_EDGE("For %s a result lies " + Edges.BEYOND + ": %s. " + Edges.ADVICE);

    private final String warning;

    Remark(String warning) {
        this.warning = warning;
    }

    static Remark of(Doubt.Kind kind) {
        return switch (kind) {
            case FAMILY_MISFIT -> FAMILY_MISFIT;
            case PAST_CENSORING -> PAST_CENSORING;
            case SECOND_MODE -> SECOND_MODE;
            case FEW_GROUPS -> FEW_GROUPS;
        };
    }

    Optional<String> warning(long groups, String names) {
        return warning.isEmpty() ? Optional.empty()
            : Optional.of(warning.formatted(Words.count(groups, "group"), names));
    }
}

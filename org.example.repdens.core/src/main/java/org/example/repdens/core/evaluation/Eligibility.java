package org.example.repdens.core.evaluation;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;

/** Which estimators can take a table, and why the others cannot. */
final class Eligibility {
    private final List<Rule> rules = new ArrayList<>();

    /** The estimators that something in the data bars, and those among them that were asked for. */
    private record Rule(String reason, Set<Estimator> bars, Set<Estimator> barred) { }

    Eligibility(boolean censored, boolean positive, OptionalInt fitSize) {
        add(censored, "they cannot take censored values or ranges", EnumSet.of(Estimator.BLUP, Estimator.PAPER_MLE,
            Estimator.PAPER_MAP, Estimator.PAPER_BLUP, Estimator.KDE, Estimator.POOLED, Estimator.MIXED_REGRESSION,
            Estimator.INDEX_FLOOD, Estimator.GAMMA, Estimator.GEV));
        add(fitSize.orElse(1) == 0, "they need values of the group itself", EnumSet.of(Estimator.MLE, Estimator.BLUP,
            Estimator.PAPER_MLE, Estimator.PAPER_BLUP, Estimator.KDE, Estimator.INDEX_FLOOD, Estimator.GAMMA,
            Estimator.GEV));
        add(!positive, "they need values above zero",
            EnumSet.of(Estimator.INDEX_FLOOD, Estimator.GAMMA, Estimator.GEV));
    }

    private void add(boolean holds, String reason, Set<Estimator> estimators) {
        if (holds) {
            rules.add(new Rule(reason, estimators, EnumSet.noneOf(Estimator.class)));
        }
    }

    /** Remembers a refusal. */
    boolean admits(Estimator estimator) {
        Optional<Rule> against = rules.stream().filter(rule -> rule.bars().contains(estimator)).findFirst();
        against.ifPresent(rule -> rule.barred().add(estimator));
        return against.isEmpty();
    }

    /** A sentence for each reason that has barred an estimator. */
    List<String> refusals() {
        return rules.stream().filter(rule -> !rule.barred().isEmpty()).map(rule -> "Not compared, because "
            + rule.reason() + ": " + rule.barred().stream().map(Estimator::key).collect(Collectors.joining(", ")) + ".")
            .toList();
    }
}

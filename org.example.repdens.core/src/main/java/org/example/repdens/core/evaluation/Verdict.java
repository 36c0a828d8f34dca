package org.example.repdens.core.evaluation;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

import org.apache.commons.math3.distribution.TDistribution;
import org.example.repdens.core.evaluation.Comparison.Entry;
import org.example.repdens.core.text.Words;

/** The sentence that says which estimator did best, and whether learning a family helped. */
final class Verdict {
    private static final double CONFIDENCE = 0.975;

    private Verdict() {
    }

    /** From the entries for all tested groups together. */
    static String of(List<Entry> overall, Estimator best) {
        Entry winner = overall.stream().filter(entry -> entry.estimator() == best).findFirst().orElseThrow();
        String name = name(best);
        return Character.toUpperCase(name.charAt(0)) + name.substring(1) + " did best on "
            + Words.count(winner.groups(), "tested group") + ", with a mean cross-entropy of "
            + Words.number(winner.mean(), 4)
            + closest(overall, entry -> entry.nonFinite() == 0 && entry.estimator().usesFamily() != best.usesFamily())
                .map(Verdict::lead).orElse("")
            + closest(overall, entry -> entry.nonFinite() > 0 && entry.excess() < 0).map(Verdict::caveat).orElse("")
            + ".";
    }

    private static Optional<Entry> closest(List<Entry> entries, Predicate<Entry> test) {
        return entries.stream().filter(test).min(Comparator.comparingDouble(Entry::excess));
    }

    private static String lead(Entry rival) {
        boolean clear = rival.groups() > 1 && rival.excess() / rival.excessError()
            > new TDistribution(null, rival.groups() - 1).inverseCumulativeProbability(CONFIDENCE);
        return ": " + Words.number(rival.excess(), 2) + " below " + name(rival.estimator()) + ", the best "
            + (rival.estimator().usesFamily() ? "with" : "without") + " a learnt family, "
            + (clear ? "which is a clear lead" : "which could be chance");
    }

    private static String caveat(Entry failing) {
        return "; " + name(failing.estimator()) + " was lower where its result was finite, but is not ranked because "
            + "it failed in " + Words.count(failing.nonFinite(), "group");
    }

    private static String name(Estimator estimator) {
        return switch (estimator) {
            case PAPER_MLE, PAPER_MAP, PAPER_BLUP -> "the p" + estimator.label().substring(1);
            case LIKELIHOOD_MAP -> "MAP trained by likelihood";
            case KDE -> "each group's own KDE";
            case POOLED -> "the pooled density";
            default -> estimator.label();
        };
    }
}

package org.example.repdens.core.evaluation;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.apache.commons.math3.distribution.TDistribution;
import org.example.repdens.core.evaluation.Comparison.Entry;
import org.example.repdens.core.text.Words;

/** The sentences that say which estimator did best, whether its tails hold, and whether the covariates helped. */
final class Verdict {
    private static final double CONFIDENCE = 0.975;
    /** A level that is passed so many times too often, or too rarely, misleads. */
    private static final double MISLEADING_RATE = 1.5;
    /** A rival whose quantile score is lower by this share spoils a lead, even if that could be chance. */
    private static final double LARGE_GAIN = 0.1;

    private final List<Entry> overall;
    private final Entry winner;

    /** From the entries for all tested groups together. */
    Verdict(List<Entry> overall, Estimator best) {
        this.overall = overall;
        winner = overall.stream().filter(entry -> entry.estimator() == best).findFirst().orElseThrow();
    }

    /** The covariates' gain is how far they lowered the default estimate's cross-entropy. */
    String text(Optional<Measured> covariatesGain) {
        String name = winner.estimator().phrase();
        List<String> faults = Stream.of(Level.values())
            .flatMap(level -> Stream.concat(wrongRate(level).stream(), betterRival(level).stream())).toList();
        return Character.toUpperCase(name.charAt(0)) + name.substring(1) + " did best on "
            + Words.count(winner.groups(), "tested group") + ", with a mean cross-entropy of "
            + Words.number(winner.mean(), 4)
            + closest(entry -> entry.nonFinite() == 0 && isOtherKind(entry), Entry::excess)
                .map(rival -> lead(rival, faults.isEmpty())).orElse("")
            + closest(entry -> entry.nonFinite() > 0 && entry.excess() < 0, Entry::excess).map(Verdict::caveat)
                .orElse("")
            + ". " + rates() + (faults.isEmpty() ? "" : " In the tails it loses: " + String.join("; ", faults) + ".")
            + closeDefault() + covariatesGain.map(this::covariates).orElse("");
    }

    private boolean isOtherKind(Entry entry) {
        return entry.estimator().usesFamily() != winner.estimator().usesFamily();
    }

    private Optional<Entry> closest(Predicate<Entry> test, ToDoubleFunction<Entry> excess) {
        return overall.stream().filter(test).min(Comparator.comparingDouble(excess));
    }

    /** By a t-test at the 5% level. */
    private boolean isClear(double difference, double error) {
        return winner.groups() > 1 && Math.abs(difference) / error
            > new TDistribution(null, winner.groups() - 1).inverseCumulativeProbability(CONFIDENCE);
    }

    private String lead(Entry rival, boolean tailsHold) {
        return ": " + Words.number(rival.excess(), 2) + " below " + rival.estimator().phrase() + ", the best "
            + (rival.estimator().usesFamily() ? "with" : "without") + " a learnt family, "
            + (!isClear(rival.excess(), rival.excessError()) ? "which could be chance"
                : tailsHold ? "which is a clear lead" : "but only in the bulk");
    }

    private static String caveat(Entry failing) {
        return "; " + failing.estimator().phrase() + " was lower where its result was finite, but is not ranked "
            + "because it failed in " + Words.count(failing.nonFinite(), "group");
    }

    private String rates() {
        return "Its " + Stream.of(Level.values()).map(Level::label).collect(Collectors.joining(" and "))
            + " levels were passed by " + Stream.of(Level.values())
                .map(level -> Words.number(100 * winner.tail(level).passed().value(), 2) + "%")
                .collect(Collectors.joining(" and ")) + " of the values.";
    }

    private Optional<String> wrongRate(Level level) {
        Measured passed = winner.tail(level).passed();
        double ratio = passed.value() / level.chance();
        return Math.max(ratio, 1 / ratio) > MISLEADING_RATE && isClear(passed.value() - level.chance(), passed.error())
            ? Optional.of("its " + level.label() + " level is too " + (ratio > 1 ? "low" : "high")) : Optional.empty();
    }

    private Optional<String> betterRival(Level level) {
        ToDoubleFunction<Entry> gain = entry -> -entry.tail(level).excess().value() / winner.tail(level).score();
        Predicate<Entry> clear =
            entry -> isClear(entry.tail(level).excess().value(), entry.tail(level).excess().error());
        return closest(entry -> isOtherKind(entry) && gain.applyAsDouble(entry) > (clear.test(entry) ? 0 : LARGE_GAIN),
            entry -> -gain.applyAsDouble(entry)).map(rival -> "at the " + level.label() + " level, "
                + rival.estimator().phrase() + " has a quantile score that is "
                + Words.number(100 * gain.applyAsDouble(rival), 2) + "% lower"
                + (clear.test(rival) ? "" : ", though that could be chance"));
    }

    /** A reader should not leave the default for a winner by chance, whose tails are often too short. */
    private String closeDefault() {
        boolean close = overall.stream().anyMatch(entry -> entry.estimator() == Estimator.PREDICTIVE && entry != winner
            && entry.nonFinite() == 0 && !isClear(entry.excess(), entry.excessError()));
        return close ? " The default, the predictive estimate, is within chance of it." : "";
    }

    private String covariates(Measured gain) {
        String size = Words.number(Math.abs(gain.value()), 2);
        return " The covariates " + (!isClear(gain.value(), gain.error()) ? "made no clear difference"
            : gain.value() > 0 ? "helped: they lowered the predictive estimate's cross-entropy by " + size
            : "did harm: they raised the predictive estimate's cross-entropy by " + size) + ".";
    }
}

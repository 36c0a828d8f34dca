package org.example.repdens.core.evaluation;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.example.repdens.core.data.Tail;
import org.example.repdens.core.evaluation.Comparison.Entry;
import org.example.repdens.core.evaluation.Comparison.Gain;
import org.example.repdens.core.text.Words;

/**
 * Says whether learning from the other groups helps, by how much, and whether its levels hold. It judges the estimate
 * that a fit gives by default, since that is what the user will get.
 */
final class Verdict {
    private static final List<Estimator> PLAIN_WAYS = List.of(Estimator.KDE, Estimator.POOLED);
    /** A level that is passed so many times too often, or too rarely, misleads. */
    private static final double MISLEADING_RATE = 1.5;
    /** A rival whose quantile score is lower by this share is named, even if that could be chance. */
    private static final double LARGE_GAIN = 0.1;
    private static final String BY_CHANCE = " (which could be chance)";

    private final Scores scores;
    private final Scoring scoring;
    private final List<Entry> overall;
    private final Estimator best;
    private final Entry judged;
    private final List<Gain> gains;

    /** From the entries for all tested groups together, in the estimators' order. */
    Verdict(Scores scores, Scoring scoring, List<Entry> overall, Estimator best) {
        this.scores = scores;
        this.scoring = scoring;
        this.overall = overall;
        this.best = best;
        judged = entry(Estimator.PREDICTIVE).or(() -> entry(Estimator.MAP)).orElse(overall.get(0));
        gains = PLAIN_WAYS.stream().flatMap(way -> gain(way).stream()).toList();
    }

    private Optional<Entry> entry(Estimator estimator) {
        return overall.stream().filter(entry -> entry.estimator() == estimator).findFirst();
    }

    private Optional<Gain> gain(Estimator over) {
        return entry(over).map(rival -> scores.lead(judged.estimator(), over, Result::miss))
            .filter(lead -> Double.isFinite(lead.value())).map(lead -> {
                double[] told = misses(over);
                Difference share = lead.value() == 0 ? lead : lead.times((1 - told[0] / told[1]) / lead.value());
                return new Gain(over, share, scores.lead(judged.estimator(), over, Result::crossEntropy));
            });
    }

    /** Of the judged estimator and of its rival, as they are told. */
    private double[] misses(Estimator rival) {
        return new double[] {scoring.told(scores.meanBeside(judged.estimator(), rival, Result::miss)),
            scoring.told(scores.meanBeside(rival, judged.estimator(), Result::miss))};
    }

    List<Gain> gains() {
        return Stream.of(gains.stream(), gain(Estimator.NO_COVARIATES).stream(), gain(Estimator.NO_TIME).stream(),
            gain(Estimator.MIXED_REGRESSION).stream()).flatMap(some -> some).toList();
    }

    String text() {
        return Stream.of(Stream.of(headline()), gains.stream().map(this::against), Stream.of(levels()),
            gain(Estimator.NO_COVARIATES).map(gain -> helped("The covariates", "them", gain)).stream(),
            gain(Estimator.NO_TIME).map(gain -> helped("The time column", "it", gain)).stream(),
            gain(Estimator.MIXED_REGRESSION).map(this::against).stream(), Stream.of(others()))
            .flatMap(lines -> lines).collect(Collectors.joining("\n"));
    }

    /** By the miss and the loss together. */
    private enum Outcome {
        BETTER("does better than"), WORSE("does worse than"), MIXED("has mixed results against"),
        EVEN("is not clearly better or worse than");

        private final String verb;

        Outcome(String verb) {
            this.verb = verb;
        }

        static Outcome of(Gain gain) {
            int miss = gain.miss().clearSign();
            int loss = gain.loss().clearSign();
            return miss * loss < 0 ? MIXED : miss + loss > 0 ? BETTER : miss + loss < 0 ? WORSE : EVEN;
        }
    }

    private String headline() {
        boolean helps = gains.size() == PLAIN_WAYS.size()
            && gains.stream().allMatch(gain -> Outcome.of(gain) == Outcome.BETTER);
        String outcomes = gains.stream().map(gain -> Outcome.of(gain).verb + " " + gain.over().phrase())
            .collect(Collectors.joining(", and "));
        String faults = Stream.of(Level.values()).flatMap(level -> wrongRate(level).stream())
            .collect(Collectors.joining(", and "));
        return "Learning from the other groups " + (helps ? "helps on this table"
            : gains.isEmpty() ? "could not be compared with a plain way on this table" : outcomes) + "."
            + (faults.isEmpty() ? "" : " Take care: " + faults + ".")
            + (judged.nonFinite() == 0 ? "" : " It failed in " + Words.count(judged.nonFinite(), "group") + ".");
    }

    private String against(Gain gain) {
        long groups = scores.paired(judged.estimator(), gain.over(), Result::miss);
        return "Against " + gain.over().phrase() + (groups == judged.groups() ? ""
            : ", in the " + Words.count(groups, "group") + " where both give an estimate") + ", " + figures(gain) + ".";
    }

    private String figures(Gain gain) {
        double[] told = misses(gain.over());
        int digits = IntStream.of(3, 4).filter(each -> !Words.number(told[0], each).equals(Words.number(told[1], each)))
            .findFirst().orElse(3);
        String unit = scoring.relative() ? "%" : "";
        return "its forecasts of " + Words.quoted(scoring.column()) + " miss by " + Words.number(told[0], digits) + unit
            + " on average instead of " + Words.number(told[1], digits) + unit + ifByChance(gain.miss())
            + (Double.isNaN(gain.loss().value()) ? ""
                : ", and it finds the unseen values " + likelier(gain.loss().value()) + ifByChance(gain.loss()));
    }

    private static String ifByChance(Difference difference) {
        return difference.clearSign() == 0 ? BY_CHANCE : "";
    }

    private static String likelier(double gain) {
        double factor = Math.exp(gain);
        return factor > 100 ? "over 100 times as likely" : factor >= 2 ? Words.number(factor, 2) + " times as likely"
            : Words.number(100 * Math.abs(factor - 1), 2) + (factor < 1 ? "% less likely" : "% more likely");
    }

    private String levels() {
        return "Unseen values " + (scoring.tail() == Tail.UPPER ? "rose above its " : "fell below its low ")
            + Stream.of(Level.values()).map(Level::label).collect(Collectors.joining(" and ")) + " levels in "
            + rates(judged) + " of cases" + entry(Estimator.KDE).filter(own -> own.nonFinite() < own.groups())
                .map(own -> "; with " + own.estimator().phrase() + ", in " + rates(own)).orElse("") + "."
            + (scoring.tied() ? " A value that is exactly at a level, or censored, counts in part." : "");
    }

    private static String rates(Entry entry) {
        return Stream.of(Level.values()).map(level -> Words.number(100 * entry.tail(level).passed().value(), 2) + "%")
            .collect(Collectors.joining(" and "));
    }

    private Optional<String> wrongRate(Level level) {
        Measured passed = judged.tail(level).passed();
        double ratio = passed.value() / level.chance();
        boolean misleads = Math.max(ratio, 1 / ratio) > MISLEADING_RATE
            && judged.withMargin(new Measured(passed.value() - level.chance(), passed.error())).clearSign() != 0;
        return misleads ? Optional.of("its " + level.name(scoring.tail()) + " is too "
            + (ratio > 1 == (scoring.tail() == Tail.UPPER) ? "low" : "high")) : Optional.empty();
    }

    private String helped(String what, String pronoun, Gain gain) {
        return what + " " + switch (Outcome.of(gain)) {
            case BETTER -> "helped";
            case WORSE -> "did harm";
            case MIXED -> "had mixed results";
            case EVEN -> "made no clear difference";
        } + ": with " + pronoun + ", " + figures(gain) + ".";
    }

    private String others() {
        Stream<String> bulk = Stream.of(judged.lossAboveBest()).filter(excess -> excess.clearSign() > 0)
            .map(excess -> "the unseen values are " + likelier(excess.value()) + " under " + best.phrase());
        String ahead = Stream.concat(bulk, Stream.of(Level.values()).flatMap(level -> betterRival(level).stream()))
            .collect(Collectors.joining("; "));
        return "This is " + judged.estimator().phrase() + ", which Fit gives by default, on "
            + Words.count(judged.groups(), "tested group") + "."
            + scoring.since().map(time -> " The values from " + time + " on were foretold from the earlier ones; if "
                + "the groups share their good and bad periods, more is chance than it seems.").orElse("")
            + (scoring.byRow() ? " Each value was foretold from its own row's covariates, as the Predictor does." : "")
            + (ahead.isEmpty() ? "" : " Ahead of it: " + ahead + ".");
    }

    /** Of the estimators without a learnt family. */
    private Optional<String> betterRival(Level level) {
        Function<Estimator, Difference> gain = rival -> scores.lead(rival, judged.estimator(),
            result -> result.score(level)).times(1 / judged.tail(level).score());
        return overall.stream().map(Entry::estimator).filter(rival -> !rival.usesFamily())
            .filter(rival -> gain.apply(rival).clearSign() > 0 || gain.apply(rival).value() > LARGE_GAIN)
            .max(Comparator.comparingDouble(rival -> gain.apply(rival).value()))
            .map(rival -> "at the " + level.name(scoring.tail()) + ", the quantile score of " + rival.phrase() + " is "
                + Words.number(100 * gain.apply(rival).value(), 2) + "% lower" + ifByChance(gain.apply(rival)));
    }
}

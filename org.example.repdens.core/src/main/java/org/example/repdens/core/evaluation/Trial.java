package org.example.repdens.core.evaluation;

import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

import org.example.repdens.core.Monitor;
import org.example.repdens.core.data.Censoring;
import org.example.repdens.core.data.Group;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.data.Tail;
import org.example.repdens.core.evaluation.Observations.Observed;
import org.example.repdens.core.evaluation.rival.Forecast;
import org.example.repdens.core.evaluation.rival.Forecaster;

/** The test of one group: what the estimators see of it, and the values on which they are scored. Immutable. */
final class Trial {
    /** Twice the mean quantile score at these comes close to the continuous ranked probability score. */
    private static final double[] MISS_PROBABILITIES = {0.1, 0.3, 0.5, 0.7, 0.9};

    private final Group group;
    private final Observations all;
    private final Observations heldOut;
    /** Empty if each value is foretold from all the others. */
    private final Optional<Sample> known;
    private final Coarsening coarse;

    private Trial(Group group, Observations all, Observations heldOut, Optional<Sample> known) {
        this.group = group;
        this.all = all;
        this.heldOut = heldOut;
        this.known = known;
        coarse = new Coarsening(group.sample());
    }

    /** Leaves out each value in turn, or so many drawn at random. */
    static Trial leavingOneOut(Group group, int mostValues, Random random) {
        Observations all = Observations.of(group.sample());
        return new Trial(group, all, all.draw(mostValues, random), Optional.empty());
    }

    /** Shows so many values drawn at random, and holds out the rest. */
    static Trial showing(Group group, int values, Random random) {
        Observations all = Observations.of(group.sample());
        Observations shown = all.draw(values, random);
        return new Trial(group, all, all.without(shown), Optional.of(shown.sample()));
    }

    /** Shows the group's values, and holds out later ones. */
    static Trial foretelling(Group earlier, Sample later) {
        Observations heldOut = Observations.of(later);
        return new Trial(new Group(earlier.key(), later, earlier.traits()), heldOut, heldOut,
            Optional.of(earlier.sample()));
    }

    /** With so many of its held-out rows at most, if each needs a forecast of its own. */
    Trial limited(int mostRows, Random random) {
        return all.hasCovariates() ? new Trial(group, all, heldOut.draw(mostRows, random), known) : this;
    }

    /** The size by which the group is reported. */
    long size() {
        return known.map(Sample::size).orElse(all.size());
    }

    long scored() {
        return heldOut.size();
    }

    Result run(Forecaster forecaster, Scoring scoring, Monitor monitor) {
        double[] probabilities = DoubleStream.concat(Stream.of(Level.values()).mapToDouble(scoring::probability),
            DoubleStream.of(MISS_PROBABILITIES)).toArray();
        Optional<? extends Forecast> fit = known.flatMap(sample -> forecaster.fit(sample, group.traits()));
        Forecast last = null;
        double[] levels = {};
        double total = heldOut.kinds().stream().mapToDouble(each -> each.rows() * each.weight()).sum();
        double loss = 0;
        double miss = 0;
        double[] passed = new double[Level.values().length];
        double[] scores = new double[passed.length];
        for (int i = 0; i < heldOut.kinds().size(); i++) {
            Observed observed = heldOut.kinds().get(i);
            double share = observed.rows() * observed.weight() / total;
            if (share == 0) {
                continue;
            }
            if (known.isEmpty()) {
                monitor.checkCancelled();
                fit = forecaster.fit(all.withoutOne(i).sample(), group.traits());
            }
            if (fit.isEmpty()) {
                return Result.none();
            }
            Forecast forecast = all.hasCovariates() ? fit.get().at(all.covariates(i)) : fit.get();
            if (forecast != last) {
                levels = DoubleStream.of(probabilities).map(forecast::quantile).toArray();
                last = forecast;
            }
            loss -= share * logLikelihood(forecast, observed);
            for (int k = 0; k < passed.length; k++) {
                double above = passing(forecast, observed, scoring.chanceAbove(Level.values()[k]));
                passed[k] += share * (scoring.tail() == Tail.UPPER ? above : 1 - above);
                scores[k] += share * quantileScore(observed, levels[k], probabilities[k], scoring.scale());
            }
            for (int k = passed.length; k < probabilities.length; k++) {
                miss += share * quantileScore(observed, levels[k], probabilities[k], scoring.missScale());
            }
        }
        return new Result(loss, passed, scores, 2 * miss / MISS_PROBABILITIES.length);
    }

    private double quantileScore(Observed observed, double quantile, double probability, DoubleUnaryOperator scale) {
        double distance = scale.applyAsDouble(coarse.of(observed)) - scale.applyAsDouble(coarse.of(quantile));
        return distance * (distance > 0 ? probability : probability - 1);
    }

    private static double logLikelihood(Forecast forecast, Observed observed) {
        double x = observed.value();
        return switch (observed.censoring()) {
            case NONE -> forecast.logDensity(x);
            case BELOW -> Math.log(Math.max(0, forecast.cumulativeProbability(x) - forecast.probability(x)));
            case ABOVE -> Math.log(forecast.survivalProbability(x));
            case WITHIN -> Math.log(Math.max(0, forecast.survivalProbability(x) + forecast.probability(x)
                - beyond(forecast, observed)));
        };
    }

    private static double beyond(Forecast forecast, Observed range) {
        return Double.isFinite(range.upTo()) ? forecast.survivalProbability(range.upTo()) : 0;
    }

    /**
     * One if the value lies above the level, and else zero. A tied or censored value stands for a stretch of the
     * forecast's
     * probability, and counts with the part of that which lies beyond the level. So a right forecast has the right
     * rate.
     */
    private static double passing(Forecast forecast, Observed observed, double chance) {
        double above = forecast.survivalProbability(observed.value());
        double atOrAbove = above + forecast.probability(observed.value());
        double least = observed.censoring() == Censoring.ABOVE ? 0
            : observed.censoring() == Censoring.WITHIN ? beyond(forecast, observed)
            : observed.censoring() == Censoring.BELOW ? atOrAbove : above;
        double most = observed.censoring() == Censoring.BELOW ? 1
            : observed.censoring() == Censoring.ABOVE ? above : atOrAbove;
        return chance <= least ? 0 : chance >= most ? 1 : (chance - least) / (most - least);
    }
}

package org.example.repdens.core.model;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

import org.example.repdens.core.numeric.Percentiles;
import org.example.repdens.core.observation.Piles;
import org.example.repdens.core.observation.Recorded;
import org.example.repdens.core.observation.Recording;

/**
 * The distributions that a group may truly have: the posterior's members, each with a draw of the family's own error
 * and of the group's own piles. A {@link Result}'s interval is its spread over these.
 */
public final class Truths implements Spreads {
    private final Population population;
    private final Law law;
    private final Posterior posterior;
    private final Estimate estimate;
    private final double[] weights;
    private final double tail;
    /** Whether it records values as other groups do, so that their answers for the same members hold. */
    private final boolean shared;
    /** Made when first needed. */
    private Recorded[] truths;

    /** The level is that of the intervals. */
    public Truths(Population population, Posterior posterior, Estimate estimate, double level) {
        this.population = population;
        law = population.law();
        this.posterior = posterior;
        this.estimate = estimate;
        tail = (1 - level) / 2;
        weights = posterior.members.weights();
        shared = estimate.ownPiles().values().length == 0
            && estimate.recorded().recording() == law.frame().recording();
    }

    private Recorded truth(Draw member, Doubt.Profile doubt) {
        Recording recording = estimate.recorded().recording();
        Piles piles = estimate.ownPiles().drawn(k -> member.score(law.spareDimension(3 + k)));
        if (recording.pile().isPresent()) {
            piles = piles.beside(recording,
                member.pileOdds() + population.doubt().ofPile() * member.score(law.spareDimension(2)));
        }
        return new Recorded(recording, piles, new Doubted(member, doubt, member.score(law.spareDimension(0))));
    }

    @Override
    public double[] of(Result result) {
        return Percentiles.outer(values(result), weights, tail);
    }

    /** For each member. */
    private double[] values(Result result) {
        if (shared && result.isCommon() && posterior.members instanceof Table.Selection selection) {
            return law.stock().answers(population.doubt()).of(result, selection,
                member -> truth(member, population.doubt().at(law, member, population.unseen(0))));
        }
        return own(result::of);
    }

    private double[] own(ToDoubleFunction<Recorded> result) {
        Recorded[] all = truths();
        double[] values = new double[all.length];
        for (int m = 0; m < values.length; m++) {
            values[m] = result.applyAsDouble(all[m]);
        }
        return values;
    }

    private synchronized Recorded[] truths() {
        if (truths == null) {
            // A group's members are enough alike to share one profile of the family's error.
            Doubt.Profile doubt = population.doubt().at(law, posterior.typical,
                population.unseen(posterior.observed().size()));
            truths = new Recorded[weights.length];
            Arrays.setAll(truths, m -> truth(posterior.members.get(m), doubt));
        }
        return truths;
    }

    /** Taken evenly along their medians, which matter most to nearly every result. */
    @Override
    public List<Recorded> members(int count) {
        Recorded[] all = truths();
        return Arrays.stream(Percentiles.even(own(truth -> truth.smooth().quantile(0)), weights, count))
            .mapToObj(m -> all[m]).toList();
    }

    @Override
    public double[] values(Result result, int count) {
        double[] values = values(result);
        return Arrays.stream(Percentiles.even(values, weights, count)).mapToDouble(m -> values[m]).toArray();
    }

    @Override
    public double rounded(double y) {
        return estimate.recorded().rounded(y);
    }
}

package org.example.repdens.core.model;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

import org.example.repdens.core.covariates.Effects;
import org.example.repdens.core.covariates.Shift;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.numeric.Matrices;
import org.example.repdens.core.numeric.Odds;
import org.example.repdens.core.numeric.Percentiles;
import org.example.repdens.core.numeric.Vectors;
import org.example.repdens.core.observation.Recording;
import org.example.repdens.core.text.Words;

/**
 * All that training by likelihood has learnt. Immutable.
 *
 * @param directions for each response of the effects, what a unit of it adds to θ
 * @param values how many the training groups had
 * @param lowest like highest, the x of the most extreme among them
 * @param points how many a curve is drawn with
 */
public record Population(Law law, Doubt doubt, Optional<Effects> effects, double[][] directions, double values,
        double lowest, double highest, int points, Edges edges) implements Model {
    /** With more observations than this, an interval would be narrower than the error of a {@link Curve}. */
    private static final double MOST_WEIGHT = 1e6;

    public Population withEdges(Edges found) {
        return new Population(law, doubt, effects, directions, values, lowest, highest, points, found);
    }

    @Override
    public Recording recording() {
        return law.frame().recording();
    }

    @Override
    public boolean allows(double value) {
        return law.frame().allows(value);
    }

    /** A fit moves the value itself, since an open end is no place to put it. */
    @Override
    public double admitted(double value) {
        return value;
    }

    @Override
    public Distribution member(double[] theta) {
        return member(Arrays.copyOf(theta, law.size()), Sample.of());
    }

    @Override
    public double[] coordinates(double[] theta) {
        return Arrays.copyOf(new FormMoments(law).coordinates(Arrays.copyOf(theta, law.size())), theta.length);
    }

    @Override
    public boolean hasTails() {
        return true;
    }

    @Override
    public boolean estimatesAreMembers() {
        return false;
    }

    @Override
    public String describeRange() {
        double least = recording().lowest();
        String from = (allows(least) ? "from " : "above ") + Words.number(least);
        String to = "up to " + Words.number(recording().highest());
        return Double.isInfinite(least) ? to : Double.isInfinite(recording().highest()) ? from : from + " " + to;
    }

    public Observed observe(Sample sample) {
        return Observed.of(sample, law.frame(), MOST_WEIGHT);
    }

    /** The law of θ for a group: moved by what its covariates say, and widened by what they leave open. */
    public Prior prior(Shift shift) {
        double[] centre = new double[law.size()];
        double[][] unsure = new double[directions.length][directions.length];
        for (int r = 0; r < directions.length; r++) {
            Vectors.addScaled(centre, shift.mean(r), directions[r]);
            for (int other = 0; other < directions.length; other++) {
                unsure[r][other] = shift.covariance(r, other);
            }
        }
        return law.prior().movedTo(centre, Matrices.sandwich(Matrices.transpose(directions, law.size()), unsure));
    }

    /** The member with all of θ given, beside the piles that a group with these values has of its own. */
    public Estimate member(double[] theta, Sample sample) {
        return estimate(List.of(law.weighted(theta)), List.of(), theta, sample);
    }

    /** The average of the posterior's members: the distribution of the group's next value. */
    public Estimate predictive(Posterior posterior, Sample sample) {
        return estimate(posterior.members, posterior.tables, posterior.mean(), sample);
    }

    private Estimate estimate(List<Draw> members, List<Table> tables, double[] mean, Sample sample) {
        double piled = 0;
        double others = 0;
        for (int m = 0; law.lead() > law.placement() && m < members.size(); m++) {
            piled += members.get(m).weight() * Odds.probability(members.get(m).pileOdds());
            others += members.get(m).weight() * Odds.probability(-members.get(m).pileOdds());
        }
        Curve curve = Mixture.of(law, members, tables);
        double unseen = unseen(sample.size());
        double[] supported = {curve.quantile(unseen, 1 - unseen), curve.quantile(1 - unseen, unseen)};
        if (law.placement() == 2 && members.size() > 1) {
            narrow(supported, members, law.member(mean), unseen);
        }
        return new Estimate(law.frame(), sample, curve, Math.log(piled / others), supported, points);
    }

    /** Of N values, in training and the group's own, none is expected in the outermost 1 / 2N of either tail. */
    double unseen(double own) {
        return Math.min(0.01, 0.5 / (values + own));
    }

    /** Leaves out what only members with an uncommonly wide spread reach: on the log scale they would decide a mean. */
    private void narrow(double[] supported, List<Draw> members, Law.Member typical, double unseen) {
        double[] levels = new double[members.size()];
        double[] weights = new double[levels.length];
        for (int m = 0; m < levels.length; m++) {
            levels[m] = members.get(m).level();
            weights[m] = members.get(m).weight();
        }
        double[] outer = Percentiles.outer(levels, weights, unseen);
        Curve shape = law.splines().curve(typical.coefficients());
        double spread = Math.exp(typical.logSpread());
        double[] reach = new double[2];
        Arrays.setAll(reach, end -> typical.level() + (2 * end - 1) * Math.hypot(outer[end] - typical.level(),
            spread * shape.quantile((1 - 2 * end) * Odds.logOdds(unseen))));
        // A level beyond a bound says nothing of where the values lie.
        if (typical.level() > supported[0] && typical.level() < supported[1]) {
            supported[0] = Math.max(supported[0], reach[0]);
            supported[1] = Math.min(supported[1], reach[1]);
        }
    }
}

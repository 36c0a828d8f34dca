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
    public Estimate member(double[] theta) {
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
        return law.frame().describeRange();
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
        Draw member = law.weighted(theta);
        Curve curve = Mixture.of(law, List.of(member));
        return new Estimate(law.frame(), sample, curve, member.pileOdds(), supported(curve, sample), points);
    }

    /** The average of the posterior's members: the distribution of the group's next value. */
    public Estimate predictive(Posterior posterior, Sample sample) {
        Curve curve = posterior.members.average();
        double[] supported = supported(curve, sample);
        if (law.placement() == 2) {
            narrow(supported, posterior, unseen(sample.size()));
        }
        return new Estimate(law.frame(), sample, curve, posterior.members.pileOdds(), supported, points);
    }

    private double[] supported(Curve curve, Sample sample) {
        double unseen = unseen(sample.size());
        return new double[] {curve.quantile(unseen, 1 - unseen), curve.quantile(1 - unseen, unseen)};
    }

    /** Of N values, in training and the group's own, none is expected in the outermost 1 / 2N of either tail. */
    public double unseen(double own) {
        return Math.min(0.01, 0.5 / (values + own));
    }

    /** Leaves out what only members with an uncommonly wide spread reach: on the log scale they would decide a mean. */
    private static void narrow(double[] supported, Posterior posterior, double unseen) {
        double[] outer = Percentiles.outer(posterior.members.levels(), posterior.members.weights(), unseen);
        Draw typical = posterior.typical;
        Curve shape = typical.shape().curve();
        double spread = typical.spread();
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

package org.example.repdens.core.model;

import java.util.Optional;

import org.example.repdens.core.covariates.Effects;
import org.example.repdens.core.covariates.Shift;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.numeric.Matrices;
import org.example.repdens.core.numeric.Odds;
import org.example.repdens.core.numeric.Vectors;

/**
 * All that training by likelihood has learnt. Immutable.
 *
 * @param doubt the covariance of the error in the mean's coefficients, which all groups share
 * @param directions for each response of the effects, what a unit of it adds to θ
 * @param values how many the training groups had
 * @param lowest like highest, the x of the most extreme among them
 * @param points how many a curve is drawn with
 */
public record Population(Law law, double[][] doubt, Optional<Effects> effects, double[][] directions, double values,
    double lowest, double highest, int points, Edges edges) {
    /** With more observations than this, an interval would be narrower than the error of a {@link Curve}. */
    private static final double MOST_WEIGHT = 1e7;

    public Population withEdges(Edges found) {
        return new Population(law, doubt, effects, directions, values, lowest, highest, points, found);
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
        double[][] covariance = Matrices.sandwich(Matrices.transpose(directions, law.size()), unsure);
        Matrices.addScaled(covariance, 1, law.prior().covariance());
        return new Prior(centre, covariance);
    }

    /** The member with all of θ given, for a group of so many values. */
    public Distribution member(double[] theta, double size) {
        Law.Member member = law.member(theta);
        return estimate(Mixture.of(law, member), Odds.probability(member.coefficients()[Splines.SIZE]), size);
    }

    /** A density of x and the chance of a zero, for a group of so many values. */
    public Distribution estimate(Curve curve, double zeros, double size) {
        // Of N values, none is expected in the outermost 1 / 2N of either tail.
        return new Estimate(law.frame(), curve, zeros, Math.min(0.01, 0.5 / (values + size)), points);
    }
}

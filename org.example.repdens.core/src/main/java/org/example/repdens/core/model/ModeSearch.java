package org.example.repdens.core.model;

import java.util.Arrays;
import java.util.Optional;

import org.example.repdens.core.numeric.Cholesky;
import org.example.repdens.core.numeric.Matrices;
import org.example.repdens.core.numeric.Newton;
import org.example.repdens.core.numeric.Vectors;

/** Finds the θ at which a group's posterior is highest. Mutable, so one per thread. */
final class ModeSearch implements Newton.Objective {
    /** In nats: the mode is then known to a thirtieth of a posterior standard deviation, before the last step. */
    private static final double LAST_GAIN = 1e-3;
    /** A search that ends with more than this in sight has failed. */
    private static final double FAILED_GAIN = 1;
    /** Relative: how near a stalled line search comes to what stopped it. */
    private static final double AT_KINK = 1e-6;
    /** The spread changes by at most this many natural logarithms in a step. */
    private static final double LONGEST_STEP = 1;

    final Likelihood likelihood;
    /** Of the log posterior's curvature in the form, at the mode. */
    final Cholesky formFactor;
    /** The curvature in the placement, with the form free to follow. */
    final double[][] placementCurvature = new double[2][2];
    /** The information on the coefficients, times each loading. */
    final double[][] pulled;

    private final Law law;
    private final int placement;
    private final Newton newton;
    private final double[][] formCurvature;
    private final double[][] whitenedCross;
    private final double[] deviation;
    private final double[] scratch = new double[Splines.COEFFICIENTS];
    private final double[] tilt;
    private Observed observed;
    private Prior prior;
    private double logLikelihood;
    private boolean settled;

    ModeSearch(Law law) {
        this.law = law;
        placement = law.placement();
        int form = law.loadings().length;
        likelihood = new Likelihood(law.frame(), law.splines());
        newton = new Newton(law.size());
        formFactor = new Cholesky(form);
        formCurvature = new double[form][form];
        pulled = new double[form][Splines.COEFFICIENTS];
        whitenedCross = new double[placement][form];
        deviation = new double[law.size()];
        tilt = new double[law.size()];
    }

    /** For limits, and for the solution. */
    Newton newton() {
        return newton;
    }

    /** The objective also has the term tilt′θ; callers write into it. */
    double[] tilt() {
        return tilt;
    }

    /** Tries the start if there is one, and then the prior's own. */
    double[] find(Observed group, Prior.Adapted adapted, Optional<double[]> start) {
        double[] found = find(group, adapted.prior(), start.orElse(adapted.start()));
        if (start.isPresent() && !settled) {
            found = find(group, adapted.prior(), adapted.start());
        }
        // Integration does not need the exact mode of the placement.
        return !settled && standsAtKink() ? findForm() : found;
    }

    /** Gives the point at which the likelihood stands, a last tiny step from the mode. */
    double[] find(Observed group, Prior groupPrior, double[] start) {
        observed = group;
        prior = groupPrior;
        newton.startAt(start);
        moveTo(start, start.length);
        settled = newton.maximize(this, law.size()) < FAILED_GAIN && prior.isDefinite() && formFactor.isDefinite();
        return newton.point();
    }

    /**
     * Whether a value lies where the knots end. The log density has a kink there, at which Newton's method stalls even
     * if it is the top.
     */
    private boolean standsAtKink() {
        double[] at = newton.point();
        double perSpread = Math.exp(-law.logSpread(at));
        return Arrays.stream(observed.points).map(x -> (x - law.level(at)) * perSpread).anyMatch(u ->
            Math.abs(u / law.splines().lowerU() - 1) < AT_KINK || Math.abs(u / law.splines().upperU() - 1) < AT_KINK);
    }

    /** Goes on in the form alone. */
    private double[] findForm() {
        double[] start = newton.point();
        for (int k = 0; k < placement; k++) {
            newton.limit(k, start[k], start[k]);
        }
        double[] found = find(observed, prior, start);
        newton.removeLimits();
        return found;
    }

    boolean isSettled() {
        return settled;
    }

    /** Where it stands. */
    double logLikelihood() {
        return logLikelihood;
    }

    @Override
    public void moveTo(double[] at, int size) {
        Law.Member member = law.member(at);
        likelihood.set(observed, member.coefficients());
        logLikelihood = likelihood.value(member.level(), member.logSpread(), scratch);
    }

    @Override
    public double value(double[] at, int size) {
        return logLikelihood + Vectors.dot(tilt, at) - Matrices.quadratic(prior.precision(), deviationOf(at)) / 2;
    }

    private double[] deviationOf(double[] at) {
        for (int k = 0; k < deviation.length; k++) {
            deviation[k] = at[k] - prior.centre()[k];
        }
        return deviation;
    }

    @Override
    public void differentiate(double[] at, int size, double[] gradient, double[][] hessian) {
        differentiateForm(at, false);
        if (!formFactor.isDefinite()) {
            differentiateForm(at, true);
        }
        double[][] precision = prior.precision();
        double[][] loadings = law.loadings();
        deviationOf(at);
        for (int k = 0; k < size; k++) {
            gradient[k] = tilt[k] - Vectors.dot(precision[k], deviation) + (k < placement
                ? likelihood.placementGradient[k] : Vectors.dot(loadings[k - placement], likelihood.gradient));
        }
        for (int k = 0; k < loadings.length; k++) {
            System.arraycopy(formCurvature[k], 0, hessian[placement + k], placement, k + 1);
            for (int j = 0; j < placement; j++) {
                whitenedCross[j][k] = precision[placement + k][j]
                    + Vectors.dot(loadings[k], likelihood.crossInformation[j]);
                hessian[placement + k][j] = whitenedCross[j][k];
            }
        }
        curvePlacement(hessian, Math.exp(-2 * law.logSpread(at)));
        Matrices.mirror(hessian);
    }

    private void differentiateForm(double[] at, boolean asIfPoints) {
        likelihood.differentiate(law.level(at), law.logSpread(at), asIfPoints);
        double[][] loadings = law.loadings();
        for (int k = 0; k < loadings.length; k++) {
            Vectors.dots(loadings[k], likelihood.information, Splines.COEFFICIENTS, pulled[k]);
            Vectors.dots(pulled[k], loadings, k + 1, formCurvature[k]);
            for (int j = 0; j <= k; j++) {
                formCurvature[k][j] += prior.precision()[placement + k][placement + j];
            }
        }
        formFactor.factor(formCurvature, loadings.length);
    }

    /**
     * A log density need not be concave, so neither is the posterior in the placement. A negative curvature counts by
     * its size, which tells how far a step may go; and none as less than the prior's and a part of normal values'.
     */
    private void curvePlacement(double[][] hessian, double perVariance) {
        for (int j = 0; j < placement; j++) {
            formFactor.solveLower(whitenedCross[j]);
            for (int k = 0; k <= j; k++) {
                placementCurvature[j][k] = likelihood.placementInformation[j][k] + prior.precision()[j][k]
                    - Vectors.dot(whitenedCross[j], whitenedCross[k]);
            }
        }
        for (int j = 0; j < placement; j++) {
            double explained = j == 0 ? 0
                : placementCurvature[1][0] * placementCurvature[1][0] / placementCurvature[0][0];
            double least = 1 / prior.covariance()[j][j] + observed.pointWeight * (j == 0 ? perVariance : 1) / 4;
            placementCurvature[j][j] = explained + Math.max(Math.abs(placementCurvature[j][j] - explained), least);
            for (int k = 0; k <= j; k++) {
                hessian[j][k] = placementCurvature[j][k] + Vectors.dot(whitenedCross[j], whitenedCross[k]);
            }
        }
    }

    @Override
    public boolean isLast(double[] step, int size, double gain) {
        return gain < LAST_GAIN;
    }

    @Override
    public double trusted(double[] step) {
        return placement < 2 ? 1 : Math.min(1, LONGEST_STEP / Math.abs(step[1]));
    }
}

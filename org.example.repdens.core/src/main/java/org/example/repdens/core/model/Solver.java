package org.example.repdens.core.model;

import java.util.Arrays;
import java.util.Optional;

import org.example.repdens.core.numeric.Matrices;

/** Finds single members for a group: its mode, or another peak. Mutable, so one per thread. */
public final class Solver {
    /** Working memory for a group's posterior. */
    final Weights weights = new Weights();

    private final Law law;
    private final ModeSearch search;
    /** For values away from the mode, which the search keeps. */
    private final Likelihood spare;
    private final double[] scratch = new double[Splines.COEFFICIENTS];

    /**
     * The outcome of a search for one member.
     *
     * @param logLikelihood in the user's unit
     */
    public record Peak(double[] theta, double logLikelihood, boolean settled) { }

    public Solver(Law law) {
        this.law = law;
        search = new ModeSearch(law);
        spare = new Likelihood(law.frame(), law.splines());
    }

    Law law() {
        return law;
    }

    public Peak mode(Observed observed, Prior given) {
        search.find(observed, given.adaptTo(observed, law), Optional.empty());
        double[] theta = search.newton().solution();
        return new Peak(theta, logLikelihood(observed, theta), search.isSettled() && isResolved());
    }

    Proposal proposal(Observed observed, Prior.Adapted adapted) {
        search.find(observed, adapted, Optional.empty());
        return Proposal.around(law, adapted.prior(), search.newton().solution(), search.newton().hessian());
    }

    /** Of the last mode: false if it is too narrow for the quadrature. */
    boolean isResolved() {
        return search.likelihood.isResolved();
    }

    /**
     * A mode within limits, and with the term tilt′θ added to the log posterior. Under a flat prior that is the MLE,
     * and with a tilt the member that has given moments.
     */
    public Peak peak(Observed observed, Prior given, double[] start, double[][] limits, double[] tilt) {
        double[] within = start.clone();
        for (int k = 0; k < law.size(); k++) {
            search.newton().limit(k, limits[k][0], limits[k][1]);
            within[k] = Math.max(limits[k][0], Math.min(limits[k][1], start[k]));
        }
        System.arraycopy(tilt, 0, search.tilt(), 0, tilt.length);
        search.find(observed, given, within);
        double[] theta = search.newton().solution();
        search.newton().removeLimits();
        Arrays.fill(search.tilt(), 0);
        return new Peak(theta, logLikelihood(observed, theta), search.isSettled());
    }

    /** In the user's unit. */
    public double logLikelihood(Observed group, double[] theta) {
        Law.Member member = law.member(theta);
        spare.set(group, member.coefficients());
        return spare.value(member.level(), member.logSpread(), scratch);
    }

    /** The slope of the log likelihood in each entry of the form. */
    public double[] formGradient(Observed group, double[] theta) {
        logLikelihood(group, theta);
        return Matrices.times(law.loadings(), scratch);
    }
}

package org.example.repdens.core.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

import org.example.repdens.core.numeric.Matrices;
import org.example.repdens.core.numeric.Vectors;

/**
 * Integrates θ out of one group's likelihood, for training: its evidence, with the derivatives of that. The placement
 * is integrated on a lattice that grows outwards from the mode, since for small groups it is far from normal. The form
 * is integrated by Laplace's method, with the first correction for its skewness. Mutable, so one per thread.
 */
public final class Integrator {
    /** In posterior standard deviations: the trapezoid rule then has a normal law's variance to 0.04%. */
    private static final double SPACING = 1.3;
    /** The lattice ends where the posterior has fallen by so many nats. */
    private static final double DEPTH = 8;
    /** On each side of the mode. A posterior that reaches further than this has not been integrated. */
    private static final int MOST_NODES = 400;
    /** The expansion's error in nats is about its gain times the form's shift; beyond this, the weight is checked. */
    private static final double TRUSTED_EXPANSION = 0.25;

    private final Law law;
    private final int placement;
    private final int form;
    private final ModeSearch search;
    private final Kurtosis kurtosis;
    private final List<Draft> drafts = new ArrayList<>();
    private final double[] deviation;
    private final double[] scratch = new double[Splines.COEFFICIENTS];
    /** For values away from the base, which the search keeps. */
    private final Likelihood spare;
    private Observed observed;
    private double[] formSkew;
    private double[] skewShift;
    private Prior prior;
    private double[] base;
    private double[] baseCoefficients;
    /** The prior's precision times the base's distance from its centre. */
    private double[] basePull;
    private double[] skew;
    private double highest;
    private boolean complete;

    /** A node before it is weighed against the others, with the likelihood's gradient in the coefficients. */
    record Draft(double logWeight, double level, double logSpread, double[] shift, double[] gradient) { }

    public Integrator(Law law) {
        this.law = law;
        placement = law.placement();
        form = law.size() - placement;
        search = new ModeSearch(law);
        kurtosis = new Kurtosis(law);
        spare = new Likelihood(law.frame(), law.splines());
        deviation = new double[law.size()];
    }

    /** From a start, if one is known. */
    public Score score(Observed observed, Prior given, Optional<double[]> start) {
        Lattice lattice = integrate(observed, given, start);
        return Score.of(lattice, drafts, search, kurtosis.of(lattice));
    }

    public Lattice integrate(Observed group, Prior given, Optional<double[]> start) {
        observed = group;
        Prior.Adapted adapted = given.adaptTo(observed, law);
        prior = adapted.prior();
        base = search.find(observed, adapted, start);
        baseCoefficients = law.member(base).coefficients();
        Arrays.setAll(deviation, k -> base[k] - prior.centre()[k]);
        basePull = Matrices.times(prior.precision(), deviation);
        double[][] covariance = new double[form][form];
        search.formFactor.invert(covariance);
        skew = search.likelihood.skew(law.level(base), law.logSpread(base), law.onCoefficients(covariance));
        formSkew = Matrices.times(law.loadings(), skew);
        // A first correction is only good while it is small: it moves the mean by at most a standard deviation.
        double damping = 1 / Math.hypot(1, Matrices.quadratic(covariance, formSkew));
        Vectors.scale(skew, damping);
        Vectors.scale(formSkew, damping);
        skewShift = Matrices.times(covariance, formSkew);

        drafts.clear();
        highest = Double.NEGATIVE_INFINITY;
        complete = true;
        layRows();
        double total = 0;
        double[] weights = new double[drafts.size()];
        for (int j = 0; j < weights.length; j++) {
            weights[j] = Math.exp(drafts.get(j).logWeight - highest);
            total += weights[j];
        }
        List<Lattice.Node> nodes = new ArrayList<>(weights.length);
        for (int j = 0; j < weights.length; j++) {
            Draft draft = drafts.get(j);
            nodes.add(new Lattice.Node(weights[j] / total, draft.level, draft.logSpread, draft.shift));
        }
        double logEvidence = highest + Math.log(total) + prior.logHeight() - placement * Math.log(2 * Math.PI) / 2
            - search.formFactor.logDeterminant() / 2;
        boolean resolved = search.likelihood.isResolved();
        return new Lattice(law, observed, prior, search.newton().solution(), base, nodes, covariance,
            resolved ? logEvidence : Double.NaN,
            resolved && search.isSettled() && complete && Double.isFinite(logEvidence));
    }

    /** A row of levels for each spread. */
    private void layRows() {
        if (placement == 0) {
            add(0, 0, 0);
            return;
        }
        double[][] curvature = search.placementCurvature;
        double lean = placement < 2 ? 0 : -curvature[1][0] / curvature[0][0];
        double spacing = placement < 2 ? 1 : SPACING / Math.sqrt(curvature[1][1] + lean * curvature[1][0]);
        double fromPrior = Math.min(curvature[0][0], 1 / prior.covariance()[0][0]);
        DoubleUnaryOperator row = change -> {
            // The values pin the level the more tightly, the smaller the spread.
            double gap = SPACING / Math.sqrt(fromPrior + (curvature[0][0] - fromPrior) * Math.exp(-2 * change));
            double logArea = Math.log(gap * spacing);
            return walk(shift -> add(lean * change + shift, change, logArea), gap);
        };
        if (placement == 1) {
            row.applyAsDouble(0);
        } else {
            walk(row, spacing);
        }
    }

    /** Visits even steps outwards from zero, until the log weights are low and falling. Gives the highest. */
    private double walk(DoubleUnaryOperator logWeight, double spacing) {
        double middle = logWeight.applyAsDouble(0);
        double top = middle;
        for (int direction = -1; direction <= 1; direction += 2) {
            double before = Double.NEGATIVE_INFINITY;
            double last = middle;
            // The next one is judged in advance, as if the fall did not steepen.
            for (int step = 1; last >= before || 2 * last - before > highest - DEPTH; step++) {
                if (step > MOST_NODES) {
                    complete = false;
                    break;
                }
                before = last;
                last = logWeight.applyAsDouble(direction * step * spacing);
                top = Math.max(top, last);
            }
        }
        return top;
    }

    /** Adds the node at these changes from the base, and gives its log weight. */
    private double add(double levelChange, double spreadChange, double logArea) {
        double level = law.level(base) + levelChange;
        double logSpread = law.logSpread(base) + spreadChange;
        double[] gradient = new double[Splines.COEFFICIENTS];
        double logWeight = logArea + search.likelihood.value(level, logSpread, gradient);
        double[] shift = Matrices.times(law.loadings(), gradient);
        for (int k = 0; k < deviation.length; k++) {
            deviation[k] = base[k] - prior.centre()[k] + (k >= placement ? 0 : k == 0 ? levelChange : spreadChange);
            double[] row = prior.precision()[k];
            double pull = basePull[k] + row[0] * levelChange + (placement < 2 ? 0 : row[1] * spreadChange);
            logWeight -= pull * deviation[k] / 2;
            if (k >= placement) {
                shift[k - placement] -= pull;
            }
        }
        search.formFactor.solveLower(shift);
        double gain = Vectors.dot(shift, shift) / 2;
        search.formFactor.solveUpper(shift);
        double doubt = Math.min(1, gain * Math.sqrt(Vectors.dot(shift, shift)) / TRUSTED_EXPANSION - 1);
        logWeight += gain;
        if (doubt > 0) {
            logWeight += doubt * (logArea + exactLogPosterior(level, logSpread, shift) - logWeight);
        }
        logWeight += Vectors.dot(formSkew, shift);
        Vectors.addScaled(gradient, 1, skew);
        Vectors.addScaled(shift, 1, skewShift);
        drafts.add(new Draft(logWeight, level, logSpread, shift, gradient));
        highest = Math.max(highest, logWeight);
        return logWeight;
    }

    /** At the node whose deviation from the prior's centre is in hand, with the form shifted. */
    private double exactLogPosterior(double level, double logSpread, double[] shift) {
        for (int k = 0; k < form; k++) {
            deviation[placement + k] += shift[k];
        }
        spare.set(observed, law.moved(baseCoefficients, shift));
        return spare.value(level, logSpread, scratch) - Matrices.quadratic(prior.precision(), deviation) / 2;
    }
}

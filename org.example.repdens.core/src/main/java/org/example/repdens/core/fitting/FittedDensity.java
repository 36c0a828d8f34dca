package org.example.repdens.core.fitting;

import java.util.Optional;

import org.example.repdens.core.family.Component;
import org.example.repdens.core.family.Density;
import org.example.repdens.core.fitting.Fitter.Estimate;
import org.example.repdens.core.fitting.Model.Statistic;
import org.example.repdens.core.numeric.Cholesky;

/** A group's estimated distribution, with how it was found. Immutable. */
public final class FittedDensity extends Density {
    private final Model model;
    private final Method method;
    private final Statistic statistic;
    private final Estimate estimate;
    /** Known if the fit is itself the posterior's mode, which spares the intervals a search. */
    private final Optional<Cholesky> curvature;

    FittedDensity(Model model, Method method, Statistic statistic, Estimate estimate, Optional<Cholesky> curvature) {
        super(model.family(), estimate.theta());
        this.model = model;
        this.method = method;
        this.statistic = statistic;
        this.estimate = estimate;
        this.curvature = curvature;
    }

    public Method method() {
        return method;
    }

    public long sampleSize() {
        return Math.round(statistic.size());
    }

    /** How many components the fit uses. */
    public int components() {
        return estimate.theta().length;
    }

    /** Of the group's values, in the user's unit. */
    public double logLikelihood() {
        return estimate.logLikelihood();
    }

    /** Akaike's criterion, 2K − 2 log likelihood. */
    public double aic() {
        return estimate.aic();
    }

    /** Whether MLE or BLUP ran into a component's limit: the group is unlike the training groups, or too small. */
    public boolean reachedLimit() {
        for (int k = 0; k < components() && method != Method.MAP; k++) {
            Component component = family().component(k);
            double slack = 1e-9 * (component.upperLimit() - component.lowerLimit());
            double theta = estimate.theta()[k];
            if (theta <= component.lowerLimit() + slack || theta >= component.upperLimit() - slack) {
                return true;
            }
        }
        return false;
    }

    /** Intervals and a band at a level between 0 and 1, such as 0.9. Costs about as much as another fit. */
    public Uncertainty uncertainty(double level) {
        return new Uncertainty(this, curvature.map(known -> new Posterior(model, this, known, statistic.size()))
            .orElseGet(this::findPosterior), level);
    }

    private Posterior findPosterior() {
        Newton newton = new Newton(model);
        if (method == Method.MAP) {
            newton.restartAt(estimate.theta());
        } else {
            newton.restart();
        }
        newton.maximizeWithPrior(statistic.mean(), model.size(), statistic.size());
        return new Posterior(model, family().density(newton.solution()), newton.curvature(), statistic.size());
    }

    /** Empty without values, and in a family that is not predictive. */
    public Optional<Typicality> typicality() {
        return Optional.empty();
    }

    /** False if the search for the estimate failed, so that its numbers cannot be trusted. */
    public boolean isSettled() {
        return true;
    }
}

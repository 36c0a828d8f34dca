package org.example.repdens.core.fitting;

import java.util.Optional;

import org.example.repdens.core.InputException;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.data.Traits;
import org.example.repdens.core.fitting.GridModel.Statistic;
import org.example.repdens.core.model.GridDensity;
import org.example.repdens.core.numeric.Cholesky;
import org.example.repdens.core.numeric.Vectors;

/** Fits groups in a bounded family: the paper's, or one of format 1. */
final class GridEngine implements Engine {
    private final GridModel model;
    private final Method method;
    /** Zero to choose by AIC. */
    private final int components;
    private final GridSearch search;
    private final Blup blup;

    GridEngine(GridModel model, Method method, int components) {
        this.model = model;
        this.method = method;
        this.components = components;
        search = new GridSearch(model);
        blup = new Blup(model.size());
    }

    @Override
    public FittedDensity fit(Sample sample, Traits traits) {
        Statistic statistic = statistic(sample);
        Outcome outcome = estimate(statistic);
        // If the fit is itself the posterior's mode, that spares the intervals a search.
        Optional<Cholesky> curvature = method == Method.MAP && components == model.size()
            ? Optional.of(search.curvature()) : Optional.empty();
        GridDensity density = new GridDensity(model.tables(), outcome.theta());
        return new FittedDensity(model.family(), density, method, sample.size(), outcome,
            level -> curvature.map(known -> new GridLimits(model, outcome.theta(), density, known, statistic.size(),
            level))
                .orElseGet(() -> limitsAtMode(statistic, outcome, level)));
    }

    private Statistic statistic(Sample sample) {
        if (sample.isCensored()) {
            throw new InputException("This family cannot take censored values. Train it again, by likelihood.");
        }
        if (sample.distinct() < 1) {
            throw new InputException("A group needs at least one value to be fitted.");
        }
        return model.statistic(sample);
    }

    /** Any thread may call it. */
    private GridLimits limitsAtMode(Statistic statistic, Outcome outcome, double level) {
        GridSearch own = new GridSearch(model);
        if (method == Method.MAP) {
            own.restartAt(outcome.theta());
        } else {
            own.restart();
        }
        own.maximizeWithPrior(statistic.mean(), model.size(), statistic.size());
        return new GridLimits(model, own.solution(), new GridDensity(model.tables(), own.solution()),
            own.curvature(), statistic.size(), level);
    }

    @Override
    public double[] leaveOneOut(Sample sample) {
        Statistic whole = statistic(sample);
        double[] logDensities = new double[sample.distinct()];
        for (int i = 0; i < logDensities.length; i++) {
            double value = model.family().range().clamp(sample.value(i));
            logDensities[i] = model.family().density(estimate(model.without(whole, value)).theta()).logDensity(value);
        }
        return logDensities;
    }

    private Outcome estimate(Statistic statistic) {
        search.restart();
        return components > 0 ? estimate(statistic, components)
            : Outcome.byAic(1, model.size(), size -> estimate(statistic, size));
    }

    private Outcome estimate(Statistic statistic, int size) {
        if (method == Method.MAP) {
            search.maximizeWithPrior(statistic.mean(), size, statistic.size());
        } else {
            search.maximizeWithinLimits(method == Method.MLE ? statistic.mean()
                : blup.shrink(model.family().momentPrior(size), statistic.mean(), statistic.size()), size);
        }
        double[] theta = search.solution();
        return new Outcome(theta,
            statistic.size() * (statistic.baseline() + Vectors.dot(theta, statistic.mean()) - search.logPartition()),
            search.isSettled());
    }
}

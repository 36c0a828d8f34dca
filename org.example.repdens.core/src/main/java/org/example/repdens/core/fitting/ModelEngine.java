package org.example.repdens.core.fitting;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

import org.example.repdens.core.InputException;
import org.example.repdens.core.covariates.Shift;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.data.Traits;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.model.Estimate;
import org.example.repdens.core.model.FormMoments;
import org.example.repdens.core.model.Law;
import org.example.repdens.core.model.LevelLaw;
import org.example.repdens.core.model.Observed;
import org.example.repdens.core.model.Population;
import org.example.repdens.core.model.Posterior;
import org.example.repdens.core.model.Prior;
import org.example.repdens.core.model.Solver;
import org.example.repdens.core.numeric.Matrices;
import org.example.repdens.core.numeric.Vectors;

/** Fits groups in a predictive family. */
final class ModelEngine implements Engine {
    /** The prior of MLE and BLUP is so much wider than the limits that it only keeps their search definite. */
    private static final double FLATNESS = 1e4;

    private final DensityFamily family;
    private final Population population;
    private final Law law;
    private final Method method;
    /** Zero to choose by AIC. */
    private final int components;
    private final double effort;
    private final Solver solver;
    private final FormMoments moments;
    private final Prior flat;

    ModelEngine(DensityFamily family, Method method, int components, double effort) {
        this.effort = effort;
        this.family = family;
        this.method = method;
        this.components = components;
        population = family.population().orElseThrow();
        law = population.law();
        solver = new Solver(law);
        moments = new FormMoments(law);
        flat = new Prior(new double[law.size()], Matrices.diagonal(family.shapes().components().stream()
            .mapToDouble(component -> Math.pow(FLATNESS * (1 + component.upperLimit() - component.lowerLimit()), 2))
            .toArray()), LevelLaw.NORMAL);
    }

    @Override
    public FittedDensity fit(Sample sample, Traits traits) {
        if (method == Method.BLUP && sample.isCensored()) {
            throw new InputException("BLUP cannot take censored values or ranges. Choose the predictive estimate, MAP "
                + "or MLE.");
        }
        if (method == Method.MLE && sample.size() < 1) {
            throw new InputException("MLE needs at least one value. Choose the predictive estimate or MAP.");
        }
        Optional<Shift> shift = population.effects().map(effects -> effects.at(traits, sample));
        Prior prior = shift.map(population::prior).orElse(law.prior());
        Observed observed = population.observe(sample);
        Posterior posterior = Posterior.of(solver, observed, prior, effort);
        Outcome outcome;
        Estimate distribution;
        if (method == Method.PREDICTIVE) {
            outcome = new Outcome(posterior.mean(), solver.logLikelihood(observed, posterior.mean()),
                posterior.isSettled());
            distribution = population.predictive(posterior, sample);
        } else {
            Solver.Peak mode = solver.mode(observed, prior);
            outcome = components > 0 ? estimate(posterior, mode, components)
                : Outcome.byAic(Math.max(1, law.lead()), law.size(), size -> estimate(posterior, mode, size));
            distribution = population.member(completed(outcome.theta(), prior), sample);
        }
        return new FittedDensity(family, distribution, method, sample.size(), outcome,
            new PosteriorJudge(population, posterior, prior, distribution, shift.map(Shift::notes).orElse(List.of())));
    }

    /** Components that are not in use stay where the covariates put them. */
    private static double[] completed(double[] theta, Prior prior) {
        double[] all = prior.centre().clone();
        System.arraycopy(theta, 0, all, 0, theta.length);
        return all;
    }

    private Outcome estimate(Posterior posterior, Solver.Peak mode, int size) {
        Observed observed = posterior.observed();
        boolean settled = posterior.isSettled() && mode.settled();
        if (method == Method.MAP && size == law.size()) {
            return new Outcome(mode.theta(), mode.logLikelihood(), settled);
        }
        double[] start = completed(Arrays.copyOf(method == Method.BLUP ? posterior.mean() : mode.theta(), size),
            posterior.prior());
        double[][] limits = new double[law.size()][];
        Arrays.setAll(limits, k -> k >= size || method == Method.BLUP && (k < law.lead() || observed.size() == 0)
            ? new double[] {start[k], start[k]} : limits(k));
        Solver.Peak peak = solver.peak(observed, method == Method.MAP ? posterior.prior() : flat, start, limits,
            method == Method.BLUP ? tilt(posterior, start, size) : new double[0]);
        return new Outcome(Arrays.copyOf(peak.theta(), size), peak.logLikelihood(), peak.settled() && settled);
    }

    private double[] limits(int k) {
        return FittedDensity.isLimited(family, method, k)
            ? new double[] {family.component(k).lowerLimit(), family.component(k).upperLimit()}
            : new double[] {Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY};
    }

    /**
     * What moves the likelihood's peak to BLUP's moment coordinates. Level, spread and ζ are those of the posterior,
     * and the shapes are predicted given them.
     */
    private double[] tilt(Posterior posterior, double[] start, int size) {
        double weight = posterior.observed().weight();
        double[] tilt = new double[size];
        if (size <= law.lead() || weight == 0) {
            return tilt;
        }
        double[] own = moments.coordinates(start);
        double[] gradient = solver.formGradient(posterior.observed(), start);
        for (int k = law.lead(); k < size; k++) {
            own[k] += gradient[k - law.placement()] / weight;
        }
        Vectors.addScaled(own, -1, moments.coordinates(posterior.prior().centre()));
        Vectors.addScaled(own, 1, moments.coordinates(new double[law.size()]));
        double[] shrunk = new Blup(size).shrink(family.momentPrior(size), own, weight);
        for (int k = law.lead(); k < size; k++) {
            tilt[k] = weight * (shrunk[k] - own[k]);
        }
        return tilt;
    }

    @Override
    public double[] leaveOneOut(Sample sample) {
        return IntStream.range(0, sample.distinct()).mapToDouble(i -> fit(sample.withoutOne(i)
            .withCensoredOf(sample), Traits.NONE)
            .logDensity(Math.max(family.lowestPossible(), Math.min(family.highestPossible(), sample.value(i)))))
            .toArray();
    }
}

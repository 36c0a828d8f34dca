package org.example.repdens.core.covariates;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

import org.example.repdens.core.numeric.Vectors;

/**
 * One response as a sum of the terms' effects, from an observation of known precision for each group. Every block of
 * coefficients is normal about zero, with a variance that {@link Smoothing} chooses. What a group's missing covariates
 * would have explained is a random effect of that group.
 *
 * <p>Mutable: between updates any thread may read it.
 */
public final class Regression {
    /** A lone group has a leverage of one, and nothing is left without it. */
    private static final double MOST_LEVERAGE = 1 - 1e-8;

    private final Design design;
    private final int widest;
    private final double[] effects;
    /** The prior variance of what each group's missing covariates would have explained, and its share in the noise. */
    private final double[] unexplained;
    private final double[] absorbed;
    private final double[] lessened;
    /** The observations less the terms' effects. */
    private final double[] residuals;
    private Response response;
    /** Both null until an update has had some weight. */
    private Equations.Solution solution;
    private Smoothing smoothing;
    private double intercept;
    private double logPrior;

    public Regression(Design design) {
        this.design = design;
        widest = design.widest();
        effects = new double[design.size()];
        unexplained = new double[design.size()];
        absorbed = new double[design.size()];
        lessened = new double[design.size()];
        residuals = new double[design.size()];
        response = Response.none(design.basis());
    }

    /**
     * Moves the prior variances towards those that the evidence favours, and refits. Without any weight it does
     * nothing.
     *
     * @param weights each observation's precision; where it is zero, the observation is not read
     */
    public void update(double[] observations, double[] weights) {
        check(observations, weights);
        double total = Arrays.stream(weights).sum();
        if (total == 0) {
            return;
        }
        Arrays.setAll(residuals, i -> weights[i] > 0 ? observations[i] : 0);
        double mean = Vectors.dot(residuals, weights) / total;
        Arrays.setAll(residuals, i -> residuals[i] - mean);
        double scatter = (Vectors.dot(Vectors.product(residuals, residuals), weights) + 1) / total;
        lessen(weights);
        Smoothing before = smoothing;
        smoothing = new Smoothing(design, Arrays.stream(lessened).sum());
        List<Levels> levels = new ArrayList<>(response.levels());
        others().forEach(k -> add(-1, levels.get(k), k));

        boolean first = solution == null;
        solution = smoothing.climb(new Equations(design, residuals, lessened),
            first ? smoothing.all(scatter) : smoothing.reopened(smoothing.step(solution), before));
        logPrior = solution.logPrior() + smoothing.logPrior(solution.priors());
        Arrays.setAll(residuals, i -> residuals[i] - Vectors.dot(design.rows()[i], solution.coefficients()));
        if (widest >= 0) {
            levels.set(widest, solution.levels());
            add(-1, solution.levels(), widest);
        }
        others().forEach(k -> levels.set(k, refit(k, first ? scatter : levels.get(k).prior())));

        double[] coefficients = solution.coefficients().clone();
        intercept = mean + coefficients[0] + levels.stream().mapToDouble(Levels::centre).sum();
        coefficients[0] = 0;
        response = new Response(coefficients, solution.covariance(),
            Arrays.copyOf(solution.priors(), design.basis().blocks()), levels);
        for (int i = 0; i < effects.length; i++) {
            effects[i] = Vectors.dot(design.rows()[i], coefficients) + absorbed[i] * residuals[i];
            for (int k = 0; k < levels.size(); k++) {
                effects[i] += levels.get(k).raw(design.codes(k)[i]) - levels.get(k).centre();
            }
            logPrior -= (absorbed[i] * lessened[i] * residuals[i] * residuals[i]
                + Math.log1p(unexplained[i] * weights[i])) / 2;
        }
    }

    private void check(double[] observations, double[] weights) {
        if (observations.length != effects.length || weights.length != effects.length) {
            throw new IllegalArgumentException("There must be an observation and a weight for each group.");
        }
        for (int i = 0; i < weights.length; i++) {
            if (!(weights[i] == 0 || weights[i] > 0 && Double.isFinite(weights[i] + observations[i]))) {
                throw new IllegalArgumentException("Group " + i + " has the observation " + observations[i]
                    + " and the weight " + weights[i] + ".");
            }
        }
    }

    /** The variance that missing covariates leave unexplained joins the noise. */
    private void lessen(double[] weights) {
        Arrays.fill(unexplained, 0);
        design.incomplete().forEach((missing, members) -> {
            double variance = response.variance(design.law().gap(missing));
            Arrays.stream(members).forEach(i -> unexplained[i] = variance);
        });
        for (int k = 0; k < response.levels().size(); k++) {
            for (int i = 0; i < unexplained.length; i++) {
                unexplained[i] += design.codes(k)[i] < 0 ? response.levels().get(k).prior() : 0;
            }
        }
        Arrays.setAll(lessened, i -> weights[i] / (1 + unexplained[i] * weights[i]));
        Arrays.setAll(absorbed, i -> unexplained[i] * lessened[i]);
    }

    /** The wide terms beside the widest. Each is fitted to what the rest leaves, as if that were known. */
    private IntStream others() {
        return IntStream.range(0, design.basis().wide().size()).filter(k -> k != widest);
    }

    private Levels refit(int k, double prior) {
        Categories term = design.basis().wide().get(k);
        add(1, response.levels().get(k), k);
        double[] categoryWeights = new double[term.size()];
        double[] sums = new double[term.size()];
        int[] codes = design.codes(k);
        for (int i = 0; i < codes.length; i++) {
            if (codes[i] >= 0) {
                categoryWeights[codes[i]] += lessened[i];
                sums[codes[i]] += lessened[i] * residuals[i];
            }
        }
        Levels trial = Levels.given(term, prior, categoryWeights, sums);
        Levels fitted = Levels.given(term, smoothing.step(trial.squares(), trial.freedom()), categoryWeights, sums);
        add(-1, fitted, k);
        logPrior -= (fitted.squares() / fitted.prior() + fitted.logDeterminantRatio()) / 2;
        return fitted;
    }

    private void add(int sign, Levels levels, int k) {
        int[] codes = design.codes(k);
        Arrays.setAll(residuals, i -> residuals[i] + sign * levels.raw(codes[i]));
    }

    public double intercept() {
        return intercept;
    }

    public double interceptVariance() {
        return solution == null ? 0 : solution.interceptVariance();
    }

    /** The posterior mean of the group's effect. The terms' effects have a mean of zero over the groups. */
    public double effect(int group) {
        return effects[group];
    }

    /** The posterior variance of the group's effect. */
    public double variance(int group) {
        if (solution == null) {
            return 0;
        }
        double known = solution.variance(design.rows()[group], widestCode(group));
        for (int k = 0; k < response.levels().size(); k++) {
            int code = design.codes(k)[group];
            known += k == widest || code < 0 ? 0 : response.levels().get(k).variance(code);
        }
        double kept = 1 - absorbed[group];
        return kept * (kept * known + unexplained[group]);
    }

    /**
     * Minus half the penalty, and minus half the log determinant of the posterior precision over the prior's. Added
     * to the observations' log likelihood at the fitted values, it gives the logarithm of the evidence. With several
     * terms it includes the variances' own prior.
     */
    public double logPrior() {
        return logPrior;
    }

    /** The variance of the true effects over the groups. */
    public double variation() {
        return response.variation(design.law());
    }

    /** The effective number of parameters, without the intercept. */
    public double freedom() {
        return solution == null ? 0
            : IntStream.range(0, solution.priors().length).mapToDouble(solution::freedom).sum()
                + others().mapToDouble(k -> response.levels().get(k).freedom()).sum()
                + Arrays.stream(absorbed).sum();
    }

    /** What the terms would say of the group had it been left out, the prior variances being as they are. */
    OwnShares.Omission without(int group) {
        double weight = lessened[group];
        if (weight == 0) {
            return new OwnShares.Omission(0, 0, 0);
        }
        double[] variances = DoubleStream.concat(
            DoubleStream.of(solution.fitVariance(design.rows()[group], widestCode(group))),
            others().filter(k -> design.codes(k)[group] >= 0)
                .mapToDouble(k -> response.levels().get(k).rawVariance(design.codes(k)[group]))).toArray();
        double odds = 0;
        double added = 0;
        for (double variance : variances) {
            double leverage = Math.min(MOST_LEVERAGE, weight * variance);
            odds += leverage / (1 - leverage);
            added += variance * leverage / (1 - leverage);
        }
        return new OwnShares.Omission(odds / (1 + odds), -odds * residuals[group], added);
    }

    private int widestCode(int group) {
        return widest < 0 ? Categories.MISSING : design.codes(widest)[group];
    }

    Response response() {
        return response;
    }
}

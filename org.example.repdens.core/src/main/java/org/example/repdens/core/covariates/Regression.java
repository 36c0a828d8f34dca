package org.example.repdens.core.covariates;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

import org.example.repdens.core.numeric.Vectors;

/**
 * One response as a sum of the terms' effects, from an observation of known precision for each group. Every block of
 * coefficients is normal about zero, with a variance that climbs the evidence by MacKay's steps (Bayesian
 * interpolation, 1992). What a group's missing covariates would have explained is a random effect of that group.
 *
 * <p>Mutable: between updates any thread may read it.
 */
public final class Regression {
    /** Bounds on a prior variance times the total weight. From the floor a term that matters returns in a few steps. */
    private static final double FLOOR = 1e-3;
    private static final double CEILING = 1e11;
    private static final int HALVINGS = 2;

    private final Design design;
    private final int widest;
    private final double[] effects;
    /** The prior variance of what each group's missing covariates would have explained, and its share in the noise. */
    private final double[] unexplained;
    private final double[] absorbed;
    private Response response;
    /** Null until an update has had some weight. */
    private Equations.Solution solution;
    private double intercept;
    private double logPrior;

    public Regression(Design design) {
        this.design = design;
        widest = design.widest();
        effects = new double[design.size()];
        unexplained = new double[design.size()];
        absorbed = new double[design.size()];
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
        double[] residuals = new double[weights.length];
        Arrays.setAll(residuals, i -> weights[i] > 0 ? observations[i] : 0);
        double mean = Vectors.dot(residuals, weights) / total;
        Arrays.setAll(residuals, i -> residuals[i] - mean);
        double scatter = (Vectors.dot(Vectors.product(residuals, residuals), weights) + 1) / total;
        double[] lessened = lessen(weights);
        double lessenedTotal = Arrays.stream(lessened).sum();
        List<Levels> levels = new ArrayList<>(response.levels());
        others().forEach(k -> add(residuals, -1, levels.get(k), k));

        boolean first = solution == null;
        double[] start = new double[design.basis().blocks() + (widest < 0 ? 0 : 1)];
        Arrays.setAll(start, block -> first ? bounded(scatter, lessenedTotal) : step(solution, block, lessenedTotal));
        solution = climb(new Equations(design, residuals, lessened), start, lessenedTotal);
        logPrior = solution.logPrior();
        Arrays.setAll(residuals, i -> residuals[i] - Vectors.dot(design.rows()[i], solution.coefficients()));
        if (widest >= 0) {
            levels.set(widest, solution.levels());
            add(residuals, -1, solution.levels(), widest);
        }
        others().forEach(k -> levels.set(k, refit(k, levels.get(k), first ? scatter : levels.get(k).prior(), residuals,
            lessened)));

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

    /** The weights once the variance that missing covariates leave unexplained has joined the noise. */
    private double[] lessen(double[] weights) {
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
        double[] lessened = new double[weights.length];
        Arrays.setAll(lessened, i -> weights[i] / (1 + unexplained[i] * weights[i]));
        Arrays.setAll(absorbed, i -> unexplained[i] * lessened[i]);
        return lessened;
    }

    /** One step from the start, shortened if it would lower the evidence. */
    private static Equations.Solution climb(Equations equations, double[] start, double total) {
        Equations.Solution from = equations.solve(start);
        double[] priors = IntStream.range(0, start.length).mapToDouble(block -> step(from, block, total)).toArray();
        for (int halving = 0; halving <= HALVINGS; halving++) {
            Equations.Solution to = equations.solve(priors);
            if (to.evidence() >= from.evidence() - 1e-9 * (1 + Math.abs(from.evidence()))) {
                return to;
            }
            priors = Arrays.stream(Vectors.product(priors, start)).map(Math::sqrt).toArray();
        }
        return from;
    }

    private static double step(Equations.Solution from, int block, double total) {
        return step(from.squares(block), from.freedom(block), total);
    }

    private static double step(double squares, double freedom, double total) {
        return bounded(freedom > 1e-12 ? squares / freedom : 0, total);
    }

    private static double bounded(double variance, double total) {
        return Math.max(FLOOR / total, Math.min(CEILING / total, variance));
    }

    /** The wide terms beside the widest. Each is fitted to what the rest leaves, as if that were known. */
    private IntStream others() {
        return IntStream.range(0, design.basis().wide().size()).filter(k -> k != widest);
    }

    private Levels refit(int k, Levels old, double prior, double[] residuals, double[] weights) {
        Categories term = design.basis().wide().get(k);
        add(residuals, 1, old, k);
        double[] categoryWeights = new double[term.size()];
        double[] sums = new double[term.size()];
        int[] codes = design.codes(k);
        for (int i = 0; i < codes.length; i++) {
            if (codes[i] >= 0) {
                categoryWeights[codes[i]] += weights[i];
                sums[codes[i]] += weights[i] * residuals[i];
            }
        }
        Levels trial = Levels.given(term, prior, categoryWeights, sums);
        Levels fitted = Levels.given(term, step(trial.squares(), trial.freedom(), Arrays.stream(weights).sum()),
            categoryWeights, sums);
        add(residuals, -1, fitted, k);
        logPrior -= (fitted.squares() / fitted.prior() + fitted.logDeterminantRatio()) / 2;
        return fitted;
    }

    private void add(double[] residuals, int sign, Levels levels, int k) {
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
        double known = solution.variance(design.rows()[group],
            widest < 0 ? Categories.MISSING : design.codes(widest)[group]);
        for (int k = 0; k < response.levels().size(); k++) {
            int code = design.codes(k)[group];
            known += k == widest || code < 0 ? 0 : response.levels().get(k).variance(code);
        }
        double kept = 1 - absorbed[group];
        return kept * (kept * known + unexplained[group]);
    }

    /**
     * Minus half the penalty, and minus half the log determinant of the posterior precision over the prior's. Added
     * to the observations' log likelihood at the fitted values, it gives the logarithm of the evidence.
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

    Response response() {
        return response;
    }
}

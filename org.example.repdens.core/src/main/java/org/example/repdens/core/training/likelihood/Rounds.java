package org.example.repdens.core.training.likelihood;

import java.util.List;
import java.util.function.Supplier;

import org.example.repdens.core.Monitor;
import org.example.repdens.core.numeric.Cholesky;
import org.example.repdens.core.numeric.Parallel;
import org.example.repdens.core.numeric.Vectors;

/** Alternates between the groups and the population until the population stands still. */
final class Rounds {
    private static final int MOST = 300;
    /** The divergence between two rounds' priors, in nats per group, below which they count as the same. */
    private static final double TOLERANCE = 2e-5;
    private static final double MODE_TOLERANCE = 0.2;
    private static final int CALM_ROUNDS = 2;
    /** After this many rounds without a new least change, the steps are halved. */
    private static final int PATIENCE = 12;
    private static final int MOST_SLICES = 32;

    private final Basis basis;
    private final List<GroupState> groups;
    private final Population population;
    private final Monitor monitor;

    /**
     * Where the rounds ended.
     *
     * @param settled false if the population was still moving, or ran away
     * @param ownFreedom how many of an average group's coefficients its own values decide
     */
    record Outcome(Prior prior, boolean settled, double ownFreedom) { }

    Rounds(Basis basis, List<GroupState> groups, Population population, Monitor monitor) {
        this.basis = basis;
        this.groups = groups;
        this.population = population;
        this.monitor = monitor;
    }

    Outcome run() {
        Prior prior = population.prior();
        double least = Double.POSITIVE_INFINITY;
        double pace = 1;
        int calm = 0;
        int stalled = 0;
        double ownFreedom = 0;
        for (int round = 1; round <= MOST && calm < CALM_ROUNDS; round++) {
            Expectations sums = expect(prior);
            ownFreedom = ownFreedom(prior, sums);
            if (!population.update(sums, pace)) {
                break;
            }
            Prior next = population.prior();
            double change = divergence(prior, next, sums) / pace;
            if (!Double.isFinite(change)) {
                break;
            }
            prior = next;
            calm = change < TOLERANCE ? calm + 1 : 0;
            stalled = change < least ? 0 : stalled + 1;
            least = Math.min(least, change);
            if (stalled == PATIENCE) {
                pace /= 2;
                stalled = 0;
                least = change;
            }
            monitor.report(Math.log(Math.max(TOLERANCE, Math.min(1, least))) / Math.log(TOLERANCE),
                "Learning the shapes, round " + round);
        }
        return new Outcome(prior, calm >= CALM_ROUNDS, ownFreedom);
    }

    private double ownFreedom(Prior prior, Expectations sums) {
        double trace = 0;
        for (int i = 0; i < basis.size(); i++) {
            for (int j = 0; j < basis.size(); j++) {
                trace += sums.information(0, i, 0, j) * prior.covariance()[i][j];
            }
        }
        return trace / sums.groups();
    }

    private Expectations expect(Prior prior) {
        Supplier<Expectations> empty = population.expectations();
        return Parallel.slices(groups.size(), Math.max(64, groups.size() / MOST_SLICES), monitor, (from, to) -> {
            Laplace laplace = new Laplace(basis);
            Expectations sums = empty.get();
            for (GroupState group : groups.subList(from, to)) {
                monitor.checkCancelled();
                laplace.expand(group, prior, MODE_TOLERANCE);
                sums.add(laplace);
            }
            return sums;
        }).stream().reduce(Expectations::addAll).orElseThrow();
    }

    /** The Kullback–Leibler divergence between the two priors, to second order, as an average group's data see it. */
    private double divergence(Prior before, Prior after, Expectations sums) {
        int size = basis.size();
        double[][] precision = before.precision();
        double[][] posterior = new double[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                posterior[i][j] = precision[i][j] + sums.information(0, i, 0, j) / sums.groups();
            }
        }
        Cholesky factor = Cholesky.of(posterior);
        double[] shift = after.mean().clone();
        Vectors.addScaled(shift, -1, before.mean());
        double[][] seen = new double[size][size];
        double sum = 0;
        for (int i = 0; i < size; i++) {
            // Row i of (H⁻¹ + Σ)⁻¹ = H (H + Σ⁻¹)⁻¹ Σ⁻¹.
            double[] row = new double[size];
            double[] metric = new double[size];
            for (int j = 0; j < size; j++) {
                row[j] = sums.information(0, i, 0, j) / sums.groups();
            }
            factor.solve(row);
            for (int j = 0; j < size; j++) {
                metric[j] = Vectors.dot(row, precision[j]);
            }
            sum += shift[i] * Vectors.dot(metric, shift) / 2;
            for (int j = 0; j < size; j++) {
                seen[i][j] = Vectors.dot(metric, after.covariance()[j]) - Vectors.dot(metric, before.covariance()[j]);
            }
        }
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                sum += seen[i][j] * seen[j][i] / 4;
            }
        }
        return Math.abs(sum);
    }
}

package org.example.repdens.core.training.likelihood;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;

import org.example.repdens.core.Monitor;
import org.example.repdens.core.family.Component;
import org.example.repdens.core.family.Shapes;
import org.example.repdens.core.numeric.Parallel;
import org.example.repdens.core.numeric.SymmetricEigen;
import org.example.repdens.core.numeric.Vectors;
import org.example.repdens.core.training.shape.Learnt;
import org.example.repdens.core.training.shape.MomentPriors;
import org.example.repdens.core.training.shape.Orientation;

/** Turns the normal law of the basis coefficients into the paper's kind of family, by its principal components. */
final class PrincipalShapes {
    /** A component with less variance would take a million values to notice. */
    private static final double LEAST_EIGENVALUE = 1e-6;
    /** Shrunken scores understate the spread, so the limits of MLE and BLUP are at least this many deviations out. */
    private static final double LEAST_LIMIT = 3;
    private static final int DRAWN_PAIRS = 200;
    private static final double MODE_TOLERANCE = 1e-3;
    private static final int GROUPS_PER_TASK = 256;

    private final Basis basis;
    private final Prior prior;
    private final List<GroupState> groups;
    private final SymmetricEigen eigen;

    PrincipalShapes(Basis basis, Prior prior, List<GroupState> groups) {
        this.basis = basis;
        this.prior = prior;
        this.groups = groups;
        eigen = SymmetricEigen.of(prior.covariance());
        for (double[] vector : eigen.vectors()) {
            Vectors.scale(vector, Orientation.sign(basis.combine(vector), basis.weights()));
        }
    }

    Learnt learn(int maxComponents, List<String> warnings, Monitor monitor) {
        int size = Math.max(1, (int) Arrays.stream(eigen.values()).filter(value -> value > LEAST_EIGENVALUE)
            .limit(maxComponents).count());
        Parallel.slices(groups.size(), GROUPS_PER_TASK, monitor, (from, to) -> {
            Laplace laplace = new Laplace(basis);
            groups.subList(from, to).forEach(group -> laplace.expand(group, prior, MODE_TOLERANCE));
            return to;
        });
        double[][] scores = groups.stream().map(group -> scores(group.mode(), size)).toArray(double[][]::new);
        List<Component> components = new ArrayList<>();
        for (int k = 0; k < size; k++) {
            components.add(component(k, scores));
        }
        double[] mean = logDensity(prior.mean());
        double level = basis.grid().integrate(mean) / basis.grid().length();
        Shapes shapes = Shapes.of(basis.grid(), Arrays.stream(mean).map(value -> value - level).toArray(), components,
            Arrays.stream(eigen.values()).map(Math::abs).sum());
        List<double[]> draws = draw(monitor);
        double[][] drawnScores = draws.stream().map(theta -> scores(theta, size)).toArray(double[][]::new);
        return new Learnt(shapes, MomentPriors.estimate(shapes, drawnScores, i -> logDensity(draws.get(i)), monitor),
            scores, warnings);
    }

    private double[] scores(double[] theta, int size) {
        double[] deviation = theta.clone();
        Vectors.addScaled(deviation, -1, prior.mean());
        double[] scores = new double[size];
        Arrays.setAll(scores, k -> Vectors.dot(deviation, eigen.vectors()[k]));
        return scores;
    }

    private double[] logDensity(double[] theta) {
        double[] logs = basis.combine(theta);
        Vectors.addScaled(logs, 1, basis.offset());
        return logs;
    }

    private Component component(int k, double[][] scores) {
        DoubleSummaryStatistics spread = Arrays.stream(scores).mapToDouble(row -> row[k]).summaryStatistics();
        double variance = eigen.values()[k];
        double middle = (spread.getMin() + spread.getMax()) / 2;
        double width = spread.getMax() - spread.getMin();
        double least = LEAST_LIMIT * Math.sqrt(variance);
        return Component.of(basis.combine(eigen.vectors()[k]), variance, variance, Math.min(-least, middle - width),
            Math.max(least, middle + width));
    }

    /** Coefficients from the posteriors of evenly chosen groups: unlike the modes, they spread as the groups do. */
    private List<double[]> draw(Monitor monitor) {
        Random random = new Random(1);
        Laplace laplace = new Laplace(basis);
        List<double[]> draws = new ArrayList<>();
        for (int i = 0; i < DRAWN_PAIRS; i++) {
            monitor.checkCancelled();
            GroupState group = groups.get((int) ((long) i * groups.size() / DRAWN_PAIRS));
            laplace.expand(group, prior, MODE_TOLERANCE);
            double[] noise = new double[basis.size()];
            Arrays.setAll(noise, j -> random.nextGaussian());
            // The normal approximation can raise a far tail that the true posterior rules out.
            double floor = laplace.logPosterior(group, prior, group.mode()) - Vectors.dot(noise, noise) - 1;
            laplace.correlate(noise);
            for (int sign = -1; sign <= 1; sign += 2) {
                double[] theta = group.mode().clone();
                Vectors.addScaled(theta, sign, noise);
                for (double back = 0.5; back > 1e-3 && laplace.logPosterior(group, prior, theta) < floor; back /= 2) {
                    Vectors.addScaled(theta, -sign * back, noise);
                }
                draws.add(theta);
            }
        }
        return draws;
    }
}

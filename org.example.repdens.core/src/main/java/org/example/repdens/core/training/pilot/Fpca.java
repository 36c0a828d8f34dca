package org.example.repdens.core.training.pilot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;

import org.example.repdens.core.InputException;
import org.example.repdens.core.Monitor;
import org.example.repdens.core.data.Grid;
import org.example.repdens.core.family.Component;
import org.example.repdens.core.family.Shapes;
import org.example.repdens.core.numeric.SymmetricEigen;
import org.example.repdens.core.numeric.Vectors;
import org.example.repdens.core.training.shape.Learnt;
import org.example.repdens.core.training.shape.MomentPriors;
import org.example.repdens.core.training.shape.Orientation;

/** Functional principal components of centred log densities: the paper's family. */
public final class Fpca {
    /** Eigenvalues below this share of the first are rounding noise. */
    private static final double LEAST_EIGENVALUE = 1e-10;
    /** Log densities whose mean squared difference is below this are the same. */
    private static final double LEAST_VARIANCE = 1e-16;

    private final Grid grid;
    private final double[] weights;
    private final double[] roots;
    private final List<double[]> deviations;
    private final double[] mean;

    private Fpca(Grid grid, List<double[]> logDensities) {
        this.grid = grid;
        weights = grid.weights();
        roots = Arrays.stream(weights).map(weight -> Math.sqrt(weight / grid.length())).toArray();
        deviations = logDensities;
        mean = new double[grid.size()];
        for (double[] logs : logDensities) {
            double level = grid.integrate(logs) / grid.length();
            Arrays.setAll(logs, i -> logs[i] - level);
            Vectors.addScaled(mean, 1.0 / logDensities.size(), logs);
        }
        logDensities.forEach(logs -> Vectors.addScaled(logs, -1, mean));
    }

    /** Overwrites the log densities, of which there are at least two, so as not to hold them twice. */
    public static Learnt learn(Grid grid, List<double[]> logDensities, int maxComponents, Monitor monitor) {
        return new Fpca(grid, logDensities).learn(maxComponents, monitor);
    }

    private Learnt learn(int maxComponents, Monitor monitor) {
        int groups = deviations.size();
        double total = deviations.stream().mapToDouble(f -> grid.integrate(Vectors.product(f, f))).sum() / groups;
        if (!(total > LEAST_VARIANCE * grid.length())) {
            throw new InputException("The training groups do not differ: their densities are all the same, so there "
                + "are no shapes to learn. Check the group and value columns, and any bandwidth that you set.");
        }
        monitor.report(0, "Finding the components");
        SymmetricEigen eigen = SymmetricEigen.leading(vector -> timesCovariance(vector, monitor), grid.size(),
            Math.min(maxComponents, groups - 1));
        int size = (int) Arrays.stream(eigen.values()).filter(v -> v > LEAST_EIGENVALUE * eigen.values()[0]).count();
        double[][] scores = new double[groups][size];
        List<Component> components = new ArrayList<>();
        for (int k = 0; k < size; k++) {
            components.add(component(eigen.vectors()[k], scores, k));
        }
        Shapes shapes = Shapes.of(grid, mean, components, total);
        return new Learnt(shapes, MomentPriors.estimate(shapes, scores, this::logDensity, monitor.part(0.3, 1)),
            scores);
    }

    private double[] timesCovariance(double[] vector, Monitor monitor) {
        monitor.checkCancelled();
        double[] weighted = Vectors.product(vector, roots);
        double[] sum = new double[vector.length];
        for (double[] deviation : deviations) {
            Vectors.addScaled(sum, Vectors.dot(deviation, weighted) / deviations.size(), deviation);
        }
        return Vectors.product(sum, roots);
    }

    /** Also fills the k-th column of the scores. */
    private Component component(double[] eigenvector, double[][] scores, int k) {
        double[] function = new double[eigenvector.length];
        Arrays.setAll(function, i -> eigenvector[i] / Math.sqrt(weights[i]));
        Vectors.scale(function, Orientation.sign(function, weights));
        double[] weighted = Vectors.product(function, weights);
        DoubleSummaryStatistics spread = new DoubleSummaryStatistics();
        double squares = 0;
        for (int i = 0; i < scores.length; i++) {
            scores[i][k] = Vectors.dot(deviations.get(i), weighted);
            spread.accept(scores[i][k]);
            squares += scores[i][k] * scores[i][k];
        }
        double middle = (spread.getMin() + spread.getMax()) / 2;
        double width = spread.getMax() - spread.getMin();
        return Component.of(function, squares / scores.length, squares / (scores.length - 1), middle - width,
            middle + width);
    }

    private double[] logDensity(int group) {
        double[] logs = deviations.get(group).clone();
        Vectors.addScaled(logs, 1, mean);
        return logs;
    }
}

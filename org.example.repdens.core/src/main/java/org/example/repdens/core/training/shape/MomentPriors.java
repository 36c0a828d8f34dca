package org.example.repdens.core.training.shape;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

import org.example.repdens.core.Monitor;
import org.example.repdens.core.family.Component;
import org.example.repdens.core.family.MomentPrior;
import org.example.repdens.core.family.Shapes;
import org.example.repdens.core.numeric.LogPartition;
import org.example.repdens.core.numeric.Parallel;
import org.example.repdens.core.numeric.Vectors;

/** Estimates BLUP's means and covariances from groups whose scores and densities are known. */
public final class MomentPriors {
    private final LogPartition partition;
    private final double[][] scores;
    /** Per group, the mean of each φ under its own density. */
    private final double[][] ownMeans;
    /** The covariance of φ about those means, averaged over the groups. */
    private final double[][] ownCovariance;
    private final Monitor monitor;

    private MomentPriors(Shapes shapes, double[][] scores, IntFunction<double[]> logDensities, Monitor monitor) {
        this.scores = scores;
        this.monitor = monitor;
        double[] weights = shapes.grid().weights();
        double[][] functions = shapes.components().stream().map(Component::function).toArray(double[][]::new);
        partition = new LogPartition(shapes.mean(), weights, functions);
        ownMeans = new double[scores.length][functions.length];
        ownCovariance = new double[functions.length][functions.length];
        double[] averageMasses = new double[weights.length];
        double[] masses = new double[weights.length];
        for (int i = 0; i < scores.length; i++) {
            monitor.checkCancelled();
            double[] logs = logDensities.apply(i);
            Vectors.massesBelow(logs, Vectors.max(logs), weights, masses);
            Vectors.addScaled(averageMasses, 1.0 / scores.length, masses);
            Arrays.setAll(ownMeans[i], k -> Vectors.dot(masses, functions[k]));
            addOuter(ownCovariance, -1.0 / scores.length, ownMeans[i]);
        }
        for (int k = 0; k < functions.length; k++) {
            double[] weighted = Vectors.product(averageMasses, functions[k]);
            for (int j = 0; j <= k; j++) {
                ownCovariance[k][j] += Vectors.dot(weighted, functions[j]);
            }
        }
    }

    /** One prior for each number of components. The log densities need not be normalised. */
    public static List<MomentPrior> estimate(Shapes shapes, double[][] scores, IntFunction<double[]> logDensities,
        Monitor monitor) {
        MomentPriors priors = new MomentPriors(shapes, scores, logDensities, monitor);
        return Parallel.map(shapes.components().size(), monitor, "Preparing BLUP", k -> priors.forSize(k + 1));
    }

    private MomentPrior forSize(int size) {
        LogPartition truncated = partition.sibling();
        double[][] coordinates = new double[scores.length][size];
        for (int i = 0; i < scores.length; i++) {
            monitor.checkCancelled();
            truncated.moveTo(scores[i], size);
            Arrays.setAll(coordinates[i], truncated::expectation);
        }
        return of(coordinates, ownMeans, ownCovariance);
    }

    /**
     * From each group's moment coordinates with the first components alone, which it overwrites, the means of φ under
     * its own density, and the covariance of φ about those, averaged over the groups.
     */
    public static MomentPrior of(double[][] coordinates, double[][] ownMeans, double[][] ownCovariance) {
        int groups = coordinates.length;
        int size = coordinates[0].length;
        double[] mean = new double[size];
        double[][] between = new double[size][size];
        double[][] within = new double[size][];
        Arrays.setAll(within, k -> ownCovariance[k].clone());
        for (int i = 0; i < groups; i++) {
            Vectors.addScaled(mean, 1.0 / groups, coordinates[i]);
            double[] offset = coordinates[i].clone();
            Vectors.addScaled(offset, -1, ownMeans[i]);
            addOuter(within, 1.0 / groups, offset);
        }
        for (double[] coordinate : coordinates) {
            Vectors.addScaled(coordinate, -1, mean);
            addOuter(between, 1.0 / (groups - 1), coordinate);
        }
        return MomentPrior.of(mean, between, within);
    }

    private static void addOuter(double[][] lowerTriangle, double factor, double[] vector) {
        for (int k = 0; k < vector.length; k++) {
            for (int j = 0; j <= k; j++) {
                lowerTriangle[k][j] += factor * vector[k] * vector[j];
            }
        }
    }
}

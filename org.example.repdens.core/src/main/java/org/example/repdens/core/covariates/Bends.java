package org.example.repdens.core.covariates;

import java.util.Arrays;
import java.util.stream.IntStream;

import org.example.repdens.core.numeric.Cholesky;
import org.example.repdens.core.numeric.SymmetricEigen;
import org.example.repdens.core.numeric.Vectors;

/**
 * The columns by which a curve or a surface departs from a straight one. They are the principal components, over the
 * training groups, of a Gaussian process on a few knots, less its linear part; so independent coefficients of equal
 * variance give that process. A curve's covariance is Matérn's 3/2, close to a cubic spline's prior. A surface's is
 * exponential, as is usual in kriging: rivers and weather are rougher than a thin plate.
 */
final class Bends {
    static final int MAX_KNOTS = 160;
    /** The points that shape the basis; more would not change it. */
    private static final int MAX_POINTS = 2000;
    /** The covariance's range in standard deviations of the points: about half their extent. */
    private static final double RANGE = 2;
    private static final double JITTER = 1e-8;
    /** A component with less variance than this is rounding and jitter. */
    private static final double LEAST_VARIANCE = 1e-9;

    private final double[][] knots;
    /** For each column, its weights on {@link #features}. */
    private final double[][] weights;
    private final int[] bands;

    private Bends(double[][] knots, double[][] weights, int[] bands) {
        this.knots = knots;
        this.weights = weights;
        this.bands = bands;
    }

    /**
     * @param sorted the points, standardised, in an order that does not depend on the table's
     * @param bandEnds the number of columns up to the end of each band; a band's columns have a total variance of one
     */
    static Bends of(double[][] sorted, int knotCount, int... bandEnds) {
        double[][] points = Spacing.evenly(sorted, MAX_POINTS);
        double[][] knots = Spacing.knots(points, knotCount);
        int linear = points[0].length + 1;
        int size = linear + knots.length;
        // Solving by this matrix's factor makes the linear features orthonormal, and the process white.
        double[][] features = Arrays.stream(points).map(point -> features(knots, point)).toArray(double[][]::new);
        double[][] metric = new double[size][];
        double[][] lines = Symmetric.meanOuterProduct(
            Arrays.stream(features).map(row -> Arrays.copyOf(row, linear)).toArray(double[][]::new));
        for (int j = 0; j < size; j++) {
            metric[j] = j < linear ? Arrays.copyOf(lines[j], size) : features(knots, knots[j - linear]);
            Arrays.fill(metric[j], 0, j < linear ? 0 : linear, 0);
            metric[j][j] += JITTER;
        }
        Cholesky factor = Cholesky.of(metric);
        Arrays.stream(features).forEach(factor::solveLower);
        double[][] moments = Symmetric.meanOuterProduct(features);
        double[][] curved = new double[knots.length][knots.length];
        for (int j = linear; j < size; j++) {
            for (int k = linear; k <= j; k++) {
                curved[j - linear][k - linear] = moments[j][k] - Vectors.dot(moments[j], moments[k], linear);
            }
        }
        SymmetricEigen eigen = SymmetricEigen.of(curved);
        int usable = (int) Arrays.stream(eigen.values()).limit(Math.max(0, knots.length - linear))
            .filter(variance -> variance > LEAST_VARIANCE).count();
        int[] ends = IntStream.concat(IntStream.of(0), Arrays.stream(bandEnds).map(end -> Math.min(end, usable)))
            .distinct().toArray();
        double[][] weights = new double[ends[ends.length - 1]][size];
        for (int band = 1; band < ends.length; band++) {
            double total = Arrays.stream(eigen.values(), ends[band - 1], ends[band]).sum();
            for (int c = ends[band - 1]; c < ends[band]; c++) {
                System.arraycopy(eigen.vectors()[c], 0, weights[c], linear, knots.length);
                double[] component = weights[c].clone();
                for (int j = 0; j < linear; j++) {
                    weights[c][j] = -Vectors.dot(moments[j], component);
                }
                factor.solveUpper(weights[c]);
                Vectors.scale(weights[c], 1 / Math.sqrt(total));
            }
        }
        return new Bends(knots, weights, IntStream.range(1, ends.length).map(b -> ends[b] - ends[b - 1]).toArray());
    }

    /** One, the point, and its covariance with each knot. */
    private static double[] features(double[][] knots, double[] point) {
        double[] features = new double[1 + point.length + knots.length];
        features[0] = 1;
        System.arraycopy(point, 0, features, 1, point.length);
        for (int k = 0; k < knots.length; k++) {
            double distance = Spacing.distance(point, knots[k]) / RANGE;
            features[1 + point.length + k] = (point.length == 1 ? 1 + distance : 1) * Math.exp(-distance);
        }
        return features;
    }

    IntStream bands() {
        return Arrays.stream(bands);
    }

    void fill(double[] point, double[] row, int offset) {
        double[] columns = new double[weights.length];
        Vectors.dots(features(knots, point), weights, weights.length, columns);
        System.arraycopy(columns, 0, row, offset, columns.length);
    }

    double distanceToKnots(double[] point) {
        return Spacing.distance(point, knots[Spacing.nearest(knots, point)]);
    }

    int knotCount() {
        return knots.length;
    }

    void write(FieldSink sink) {
        sink.key("bends").whole(knots.length).whole(bands.length);
        bands().forEach(sink::whole);
        Fields.writeRows(sink, knots);
        Fields.writeRows(sink, weights);
    }

    static Bends read(FieldSource source, int dimension) {
        int knotCount = source.key("bends").whole(1, MAX_KNOTS);
        int[] bands = new int[source.whole(0, knotCount)];
        Arrays.setAll(bands, band -> source.whole(1, knotCount));
        int columns = Arrays.stream(bands).sum();
        Fields.require(columns <= knotCount, "more columns than knots");
        return new Bends(Fields.readRows(source, knotCount, dimension),
            Fields.readRows(source, columns, 1 + dimension + knotCount), bands);
    }
}

package org.example.repdens.core.time;

import static org.example.repdens.core.testing.Checks.assertClose;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.example.repdens.core.numeric.Vectors;
import org.junit.Test;

/** The filter and the eliminations, against the same sums with whole matrices. */
public class AlgebraTest {
    private static final int ROWS = 12;
    private static final double EXACT = 1e-10;

    private static Series series(Random random) {
        return new Series(IntStream.range(0, ROWS).mapToObj(j -> new Series.Entry(random.nextInt(15), 0, 1,
            0.3 + 0.7 * random.nextDouble(), 1)).toList());
    }

    private static RealMatrix correlation(Series series, Runs runs) {
        RealMatrix matrix = MatrixUtils.createRealMatrix(series.size(), series.size());
        for (int i = 0; i < series.size(); i++) {
            for (int j = 0; j < series.size(); j++) {
                matrix.setEntry(i, j, i == j ? 1 / series.entries().get(i).information()
                    : runs.share() * Math.exp(-Math.abs(series.time(i) - series.time(j)) / runs.length()));
            }
        }
        return matrix;
    }

    private static double[][] columns(Random random, int count) {
        return IntStream.range(0, ROWS).mapToObj(j -> IntStream.range(0, count)
            .mapToDouble(k -> k == 0 ? 1 : random.nextGaussian()).toArray()).toArray(double[][]::new);
    }

    @Test
    public void theFilterInvertsTheCorrelations() {
        for (int seed = 0; seed < 20; seed++) {
            Random random = new Random(seed);
            Series series = series(random);
            Runs runs = new Runs(0.99 * random.nextDouble(), 0.2 + 8 * random.nextDouble());
            double[][] rows = columns(random, 3);
            LUDecomposition whole = new LUDecomposition(correlation(series, runs));
            RealMatrix expected = whole.getSolver().solve(MatrixUtils.createRealMatrix(rows));
            assertEquals(Math.log(whole.getDeterminant()), runs.solve(series, rows), EXACT);
            assertEquals(0, expected.subtract(MatrixUtils.createRealMatrix(rows)).getNorm(), EXACT);
        }
    }

    @Test
    public void aCountIsAsSoManyRows() {
        Runs runs = new Runs(0.6, 3);
        Series counted = new Series(List.of(new Series.Entry(0, 0, 1), new Series.Entry(2, 0, 3)));
        Series single = new Series(DoubleStream.of(0, 2, 2, 2).mapToObj(time -> new Series.Entry(time, 0, 1)).toList());
        double[][] few = {{1}, {5}};
        double[][] all = {{1}, {5}, {5}, {5}};
        assertEquals(runs.solve(single, all), runs.solve(counted, few) + Math.log(3), EXACT);
        assertEquals(3 * all[1][0], few[1][0], EXACT);
        assertEquals(runs.independence(single), runs.independence(counted), EXACT);
    }

    @Test
    public void runsCountAsTheVarianceOfTheirMeanSays() {
        Series days = new Series(IntStream.range(0, 40).mapToObj(day -> new Series.Entry(day, 0, 1)).toList());
        double inflation = 1 + 2 * IntStream.range(1, 40)
            .mapToDouble(lag -> (1 - lag / 40.0) * 0.7 * Math.pow(0.8, lag))
            .sum();
        assertEquals(1 / inflation, new Runs(0.7, -1 / Math.log(0.8)).independence(days), EXACT);
    }

    @Test
    public void integratingGivesTheRidgePosterior() {
        double[] variances = {0.5, 40, 1e7};
        double[][] rows = columns(new Random(1), 5);
        Marginal marginal = Marginal.of(rows, rows);
        marginal.freeLevel();
        marginal.integrate(variances);
        RealMatrix all = MatrixUtils.createRealMatrix(rows);
        RealMatrix design = all.getSubMatrix(0, ROWS - 1, 0, 3);
        RealMatrix covariance = MatrixUtils.inverse(design.transpose().multiply(design)
            .add(MatrixUtils.createRealDiagonalMatrix(new double[] {0, 2, 0.025, 1e-7})));
        double[] mean = covariance.operate(design.preMultiply(all.getColumn(4)));
        assertArrayEquals(Arrays.copyOfRange(mean, 1, 4), marginal.means(variances), EXACT);
        assertEquals(0, covariance.getSubMatrix(1, 3, 1, 3)
            .subtract(MatrixUtils.createRealMatrix(marginal.covariance(variances))).getNorm(), 1e-7);
        Marginal nudged = Marginal.of(rows, rows);
        double[] more = {0.5 + 1e-6, 40, 1e7};
        nudged.freeLevel();
        nudged.integrate(more);
        assertEquals((nudged.means(more)[1] - mean[2]) / 1e-6, marginal.slopes(variances, k -> k == 0)[1], 1e-6);
    }

    /** Var(∫₀ʰ W) = h³/3 and Var(W(h)) = h, where the rate of W follows from its change over the whole line. */
    @Test
    public void aWalkGoesOnAtTheRateThatItHadInside() {
        double[] first = new double[Part.WANDER.width()];
        double[] last = first.clone();
        Part.WANDER.fill(0, When.of(0), first, 0);
        Part.WANDER.fill(1, When.of(0), last, 0);
        Vectors.addScaled(last, -1, first);
        assertClose("level", Vectors.dot(last, last) / 2, Part.WANDER.varianceBeyond(0.5), 0.05);
        double[][] bends = new double[4][Part.BENDS.width()];
        Arrays.stream(new int[] {0, 1, 2, 3}).forEach(k -> Part.BENDS.fill(k - 1, When.of(0), bends[k], 0));
        double turn = IntStream.range(0, bends[0].length)
            .mapToDouble(k -> Math.pow(bends[3][k] - bends[2][k] - bends[1][k] + bends[0][k], 2)).sum();
        assertClose("slope", turn / 24, Part.BENDS.varianceBeyond(0.5), 0.08);
    }
}

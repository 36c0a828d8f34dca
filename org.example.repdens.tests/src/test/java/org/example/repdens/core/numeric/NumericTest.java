package org.example.repdens.core.numeric;

import static org.example.repdens.core.testing.Checks.assertClose;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.StatUtils;
import org.example.repdens.core.data.Grid;
import org.example.repdens.core.data.Sample;
import org.junit.Test;

/** The hand-written inner loops against the library and plain sums. */
public class NumericTest {
    private final Random random = new Random(1);

    /** Symmetric, with as many positive eigenvalues as the rank says. */
    private RealMatrix gram(int size, int rank) {
        RealMatrix factor = MatrixUtils.createRealMatrix(
            Stream.generate(() -> random.doubles(rank, -1, 1).toArray()).limit(size).toArray(double[][]::new));
        return factor.multiply(factor.transpose());
    }

    @Test
    public void theQuickExponentialIsAsExactAsItSays() {
        double[] logs = IntStream.rangeClosed(0, 4500).mapToDouble(i -> 700 - i / 100.0).toArray();
        double[] quick = new double[logs.length];
        Vectors.expBelow(logs, 700, quick);
        for (int i = 0; i < logs.length; i++) {
            assertClose("at " + i, Math.exp(logs[i] - 700), quick[i], i <= 2000 ? 1e-12 : 1e-9);
        }
        double[] far = {-300, -1e300, Double.NEGATIVE_INFINITY};
        Vectors.expBelow(far, 0, far);
        assertArrayEquals(new double[3], far, 1e-80);
    }

    @Test
    public void dotProductsOfEveryLengthAreWhole() {
        for (int length = 0; length < 10; length++) {
            double[] numbers = IntStream.rangeClosed(1, length).asDoubleStream().toArray();
            assertEquals(length * (length + 1) * (2 * length + 1) / 6, Vectors.dot(numbers, numbers), 0);
        }
    }

    @Test
    public void choleskySolvesAndInverts() {
        for (int size : new int[] {1, 2, 9}) {
            RealMatrix matrix = gram(size, size + 3);
            LUDecomposition library = new LUDecomposition(matrix);
            Cholesky factor = Cholesky.of(matrix.getData());
            double[] solution = random.doubles(size).toArray();
            double[] right = matrix.operate(solution);
            factor.solve(right);
            assertArrayEquals(solution, right, 1e-10);
            double[][] inverse = new double[size][size];
            factor.invert(inverse);
            assertEquals(0, library.getSolver().getInverse().subtract(MatrixUtils.createRealMatrix(inverse)).getNorm(),
                1e-9);
            assertEquals(Math.log(library.getDeterminant()), factor.logDeterminant(), 1e-10);
        }
    }

    @Test
    public void choleskySurvivesASingularMatrix() {
        RealMatrix matrix = gram(8, 3);
        double[] right = matrix.operate(random.doubles(8).toArray());
        double[] solution = right.clone();
        Cholesky.of(matrix.getData()).solve(solution);
        assertArrayEquals(right, matrix.operate(solution), 1e-8);
    }

    @Test
    public void eigenpairsSatisfyTheirEquationInAnyUnitAndRank() {
        for (int rank : new int[] {1, 4, 30}) {
            for (double unit : new double[] {1e-40, 1, 1e40}) {
                RealMatrix matrix = gram(90, rank).scalarMultiply(unit);
                SymmetricEigen all = SymmetricEigen.of(matrix.getData());
                SymmetricEigen leading = SymmetricEigen.leading(matrix::operate, 90, 6);
                assertClose("trace", matrix.getTrace(), StatUtils.sum(all.values()), 1e-10);
                assertArrayEquals(Arrays.copyOf(all.values(), 6), leading.values(), 1e-9 * unit);
                for (int k = 0; k < 6; k++) {
                    RealVector vector = MatrixUtils.createRealVector(leading.vectors()[k]);
                    assertEquals(1, vector.getNorm(), 1e-10);
                    assertEquals(0, matrix.operate(vector).getDistance(vector.mapMultiply(leading.values()[k])),
                        1e-8 * unit);
                }
            }
        }
    }

    @Test
    public void aRepeatedEigenvalueIsFoundAsOftenAsItOccurs() {
        double[] diagonal = Arrays.copyOf(new double[] {2, 2, 2, 1}, 100);
        assertArrayEquals(Arrays.copyOf(diagonal, 4),
            SymmetricEigen.leading(vector -> Vectors.product(vector, diagonal), 100, 4).values(), 1e-10);
    }

    /** Two points, with φ = (0, 1) and (3, 1): a coin whose log odds are θ₁ − 2 θ₂. */
    @Test
    public void theLogPartitionOfACoinHasItsClosedForm() {
        LogPartition partition = new LogPartition(new double[] {900, 900}, new double[] {1, 1},
            new double[][] {{0, 1}, {3, 1}});
        partition.moveTo(new double[] {1.5, 0.25}, 2);
        partition.differentiate(2);
        double heads = 1 / (1 + Math.exp(-1));
        double variance = heads * (1 - heads);
        assertArrayEquals(new double[] {900.75 + Math.log1p(Math.E), heads, 3 - 2 * heads, variance, -2 * variance,
            4 * variance}, new double[] {partition.value(), partition.mean(0), partition.mean(1),
                partition.covariance(0, 0), partition.covariance(1, 0), partition.covariance(1, 1)}, 1e-11);
    }

    @Test
    public void binningKeepsTheSizeAndTheMean() {
        Sample sample = Sample.of(random.doubles(500).toArray());
        Sample binned = new Bins(Grid.of(0, 0.01, 0.4, 1)).add(sample).toSample(x -> x);
        assertEquals(4, binned.distinct());
        assertEquals(500, binned.size());
        assertEquals(sample.mean(), binned.mean(), 1e-12);
    }
}

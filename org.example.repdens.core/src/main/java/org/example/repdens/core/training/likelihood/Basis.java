package org.example.repdens.core.training.likelihood;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

import org.example.repdens.core.data.Grid;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.numeric.SymmetricEigen;
import org.example.repdens.core.numeric.Vectors;

/**
 * The functions that log densities are made of: t, t², one per pile, then ever rougher splines (Demmler and Reinsch's
 * order). They are orthonormal, and orthogonal to the constant, under a weight that is mostly the pooled values'.
 */
final class Basis {
    private static final int INTERVALS = 18;
    /** The share of the weight, and of the knots, that is spread evenly, so that the tails get their part. */
    private static final double EVEN_WEIGHT = 0.1;
    private static final double EVEN_KNOTS = 0.5;

    private final Grid grid;
    private final Pool pool;
    private final Warp warp;
    private final double[] coordinates;
    private final double[] weights;
    private final Splines splines;
    private final List<Shape> shapes = new ArrayList<>();
    private final double[][] coefficients;
    private final int plain;

    /** A function, as spline coefficients and at the grid's points. */
    private record Shape(double[] coefficients, double[] values) {
        void addScaled(double factor, Shape other) {
            Vectors.addScaled(coefficients, factor, other.coefficients);
            Vectors.addScaled(values, factor, other.values);
        }
    }

    Basis(Grid grid, Pool pool, Warp warp) {
        this.grid = grid;
        this.pool = pool;
        this.warp = warp;
        coordinates = Arrays.stream(grid.points()).map(warp::apply).toArray();
        Grid warped = Grid.of(coordinates);
        weights = pool.masses(grid);
        Vectors.scale(weights, 1 - EVEN_WEIGHT);
        Vectors.addScaled(weights, EVEN_WEIGHT / warped.length(), warped.weights());
        splines = new Splines(grid, coordinates, placeKnots(warped), pool.piles(grid));
        append(splines.power(0));
        append(splines.power(1));
        append(splines.power(2));
        for (int pile = 0; pile < splines.piles(); pile++) {
            append(splines.pile(pile));
        }
        plain = shapes.size() - 1;
        appendRoughShapes();
        shapes.remove(0);
        coefficients = shapes.stream().map(Shape::coefficients).toArray(double[][]::new);
    }

    /** At grid points; no closer than a few of those, nor than the step of rounded values. */
    private Grid placeKnots(Grid warped) {
        List<Double> knots = new ArrayList<>(List.of(warped.lower()));
        double leastGap = 0.9 * pool.step();
        int last = 0;
        int placed = 0;
        for (int i = 1; i < grid.size() - 3; i++) {
            double position = EVEN_KNOTS * (coordinates[i] - warped.lower()) / warped.length()
                + (1 - EVEN_KNOTS) * pool.share(grid.point(i));
            if (position * INTERVALS > placed + 1 + 1e-6 && i - last >= 3
                && Math.min(grid.point(i) - grid.point(last), grid.upper() - grid.point(i)) >= leastGap) {
                knots.add(coordinates[i]);
                last = i;
                placed = (int) (position * INTERVALS);
            }
        }
        knots.add(warped.upper());
        return Grid.of(knots.stream().mapToDouble(knot -> knot).toArray());
    }

    /** The principal components of a random spline whose third derivative is white noise. */
    private void appendRoughShapes() {
        int count = splines.intervals();
        Shape[] kinks = new Shape[count];
        double[][] gram = new double[count][count];
        for (int k = 0; k < count; k++) {
            kinks[k] = remainder(splines.kink(k));
            for (int j = 0; j <= k; j++) {
                gram[k][j] = inner(kinks[k].values, kinks[j].values);
            }
        }
        SymmetricEigen eigen = SymmetricEigen.of(gram);
        for (int j = 0; j < count && eigen.values()[j] > 1e-14 * eigen.values()[0]; j++) {
            double[] mixed = new double[splines.columns()];
            for (int k = 0; k < count; k++) {
                Vectors.addScaled(mixed, eigen.vectors()[j][k], kinks[k].coefficients);
            }
            append(mixed);
        }
    }

    private void append(double[] splineCoefficients) {
        double[] whole = splines.tabulate(splineCoefficients, new double[grid.size()]);
        Shape shape = remainder(splineCoefficients);
        double squares = inner(shape.values, shape.values);
        if (squares > 1e-16 * inner(whole, whole)) {
            // The library's choice of sign would otherwise reach the start values.
            double factor = Math.copySign(1 / Math.sqrt(squares), shape.values[grid.size() - 1]);
            Vectors.scale(shape.coefficients, factor);
            splines.tabulate(shape.coefficients, shape.values);
            shapes.add(shape);
        }
    }

    /** The part of a function that the shapes so far do not span. */
    private Shape remainder(double[] splineCoefficients) {
        Shape rest = new Shape(splineCoefficients, splines.tabulate(splineCoefficients, new double[grid.size()]));
        for (int pass = 0; pass < 2; pass++) {
            shapes.forEach(shape -> rest.addScaled(-inner(rest.values, shape.values), shape));
        }
        return rest;
    }

    private double inner(double[] a, double[] b) {
        return Vectors.dot(Vectors.product(a, weights), b);
    }

    Grid grid() {
        return grid;
    }

    Splines splines() {
        return splines;
    }

    int size() {
        return coefficients.length;
    }

    /** How many of the first functions are t, t² and the piles. */
    int plain() {
        return plain;
    }

    /** One for t and t², two for the piles, then 2, 3, … for the splines. */
    int roughness(int function) {
        return function < 2 ? 1 : Math.max(2, function - plain + 2);
    }

    /** The function's spline coefficients; shared. */
    double[] coefficients(int function) {
        return coefficients[function];
    }

    /** The weight under which the functions are orthonormal; shared. */
    double[] weights() {
        return weights;
    }

    /** The log density when all coefficients are zero: even in the warped coordinate. */
    double[] offset() {
        return Arrays.stream(grid.points()).map(warp::logSlope).toArray();
    }

    /** The weighted sum of the functions, at the grid's points. */
    double[] combine(double[] factors) {
        double[] sum = new double[grid.size()];
        for (int j = 0; j < size(); j++) {
            Vectors.addScaled(sum, factors[j], shapes.get(j).values);
        }
        return sum;
    }

    /** The coefficients of a function of the warped coordinate. */
    double[] project(DoubleUnaryOperator function) {
        double[] values = Arrays.stream(coordinates).map(function).toArray();
        return shapes.stream().mapToDouble(shape -> inner(values, shape.values)).toArray();
    }

    /** The sum of each function over the sample: all that the likelihood needs of it. */
    double[] totals(Sample sample) {
        double[] sums = new double[splines.columns()];
        pool.unround(sample, grid, (value, count) -> {
            int cell = grid.cell(value);
            double right = count * grid.fraction(cell, value);
            splines.addAt(cell, count - right, sums);
            splines.addAt(cell + 1, right, sums);
        });
        double[] totals = new double[size()];
        Arrays.setAll(totals, j -> Vectors.dot(sums, coefficients[j]));
        return totals;
    }
}

package org.example.repdens.core.training.likelihood;

import java.util.Arrays;
import java.util.List;

import org.example.repdens.core.data.Grid;
import org.example.repdens.core.training.likelihood.Pool.Cell;

/**
 * Cubic B-splines of the warped coordinate at the grid's points, followed by one column per pile, which takes the
 * splines' place at the pile's points. Each point touches four neighbouring columns, so sums over the grid are cheap.
 */
final class Splines {
    static final int BAND = 4;

    private final Grid knots;
    private final int[] firstColumn;
    /** {@link #BAND} values for each point. */
    private final double[] values;
    private final double[] pileCoordinates;

    /** The coordinates are those of the grid's points, and the knots span them. */
    Splines(Grid grid, double[] coordinates, Grid knots, List<Cell> piles) {
        this.knots = knots;
        firstColumn = new int[grid.size()];
        values = new double[BAND * grid.size()];
        for (int i = 0; i < grid.size(); i++) {
            firstColumn[i] = knots.cell(coordinates[i]);
            System.arraycopy(evaluate(coordinates[i]), 0, values, BAND * i, BAND);
        }
        pileCoordinates = new double[piles.size()];
        for (int p = 0; p < piles.size(); p++) {
            Cell pile = piles.get(p);
            int first = grid.cell(pile.from());
            int last = grid.cell(pile.to());
            first += grid.fraction(first, pile.from()) > 0.5 ? 1 : 0;
            last += grid.fraction(last, pile.to()) > 0.5 ? 1 : 0;
            pileCoordinates[p] = (coordinates[first] + coordinates[last]) / 2;
            for (int i = first; i <= last; i++) {
                firstColumn[i] = splineCount() + p;
                Arrays.fill(values, BAND * i, BAND * i + BAND, 0);
                values[BAND * i] = 1;
            }
        }
    }

    /** The four splines that are not zero at t, by Cox and de Boor's recursion. */
    private double[] evaluate(double t) {
        int interval = knots.cell(t);
        double[] basis = {1, 0, 0, 0};
        for (int degree = 1; degree < BAND; degree++) {
            double carried = 0;
            for (int j = 0; j < degree; j++) {
                double left = knot(interval + j + 1 - degree);
                double right = knot(interval + j + 1);
                double term = basis[j] / (right - left);
                basis[j] = carried + (right - t) * term;
                carried = (t - left) * term;
            }
            basis[degree] = carried;
        }
        return basis;
    }

    private double knot(int index) {
        return knots.point(Math.max(0, Math.min(knots.size() - 1, index)));
    }

    int intervals() {
        return knots.size() - 1;
    }

    int piles() {
        return pileCoordinates.length;
    }

    private int splineCount() {
        return intervals() + BAND - 1;
    }

    /** The length of a coefficient vector, padded so that the last pile has a full band too. */
    int columns() {
        return splineCount() + (piles() == 0 ? 0 : piles() + BAND - 1);
    }

    /** The coefficients of a polynomial of degree 0, 1 or 2 in t. */
    double[] power(int degree) {
        double[] ones = new double[intervals() + BAND - 1 - degree];
        Arrays.fill(ones, 1);
        return integrated(ones);
    }

    /** The spline whose third derivative is constant on one interval, with a square integral of one, and else zero. */
    double[] kink(int interval) {
        double[] third = new double[intervals()];
        third[interval] = 1 / Math.sqrt(knot(interval + 1) - knot(interval));
        return integrated(third);
    }

    double[] pile(int index) {
        double[] coefficients = new double[columns()];
        coefficients[splineCount() + index] = 1;
        return coefficients;
    }

    /** Integrates a spline of lower degree until it is cubic. */
    private double[] integrated(double[] lowerDegree) {
        double[] current = lowerDegree;
        while (current.length < splineCount()) {
            int degree = current.length + 1 - intervals();
            double[] next = new double[current.length + 1];
            for (int j = 0; j < current.length; j++) {
                next[j + 1] = next[j] + current[j] * (knot(j + 1) - knot(j + 1 - degree)) / degree;
            }
            current = next;
        }
        double[] coefficients = Arrays.copyOf(current, columns());
        for (int p = 0; p < piles(); p++) {
            double[] basis = evaluate(pileCoordinates[p]);
            for (int j = 0; j < BAND; j++) {
                coefficients[splineCount() + p] += basis[j] * current[knots.cell(pileCoordinates[p]) + j];
            }
        }
        return coefficients;
    }

    /** Writes the function with these coefficients, at the grid's points, into the target. */
    double[] tabulate(double[] coefficients, double[] target) {
        for (int i = 0; i < firstColumn.length; i++) {
            int column = firstColumn[i];
            int at = BAND * i;
            target[i] = values[at] * coefficients[column] + values[at + 1] * coefficients[column + 1]
                + (values[at + 2] * coefficients[column + 2] + values[at + 3] * coefficients[column + 3]);
        }
        return target;
    }

    /** Adds the columns' values at a grid point, times a mass, to the sums. */
    void addAt(int point, double mass, double[] sums) {
        for (int j = 0; j < BAND; j++) {
            sums[firstColumn[point] + j] += mass * values[BAND * point + j];
        }
    }

    /** Sets {@code products[BAND * c + d]} to the sum over the points of mass × column c × column c + d. */
    void sumProducts(double[] masses, double[] products) {
        Arrays.fill(products, 0);
        for (int i = 0; i < masses.length;) {
            int column = firstColumn[i];
            double s00 = 0;
            double s01 = 0;
            double s02 = 0;
            double s03 = 0;
            double s11 = 0;
            double s12 = 0;
            double s13 = 0;
            double s22 = 0;
            double s23 = 0;
            double s33 = 0;
            for (; i < masses.length && firstColumn[i] == column; i++) {
                double b0 = values[BAND * i];
                double b1 = values[BAND * i + 1];
                double b2 = values[BAND * i + 2];
                double b3 = values[BAND * i + 3];
                double mass = masses[i];
                s00 += mass * b0 * b0;
                s01 += mass * b0 * b1;
                s02 += mass * b0 * b2;
                s03 += mass * b0 * b3;
                s11 += mass * b1 * b1;
                s12 += mass * b1 * b2;
                s13 += mass * b1 * b3;
                s22 += mass * b2 * b2;
                s23 += mass * b2 * b3;
                s33 += mass * b3 * b3;
            }
            int at = BAND * column;
            products[at] += s00;
            products[at + 1] += s01;
            products[at + 2] += s02;
            products[at + 3] += s03;
            products[at + BAND] += s11;
            products[at + BAND + 1] += s12;
            products[at + BAND + 2] += s13;
            products[at + 2 * BAND] += s22;
            products[at + 2 * BAND + 1] += s23;
            products[at + 3 * BAND] += s33;
        }
    }
}

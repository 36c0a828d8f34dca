package org.example.repdens.core.data;

import java.util.Arrays;

import org.example.repdens.core.InputException;

/** Rising points on the working scale. Functions are linear between them, and integrals use the trapezoid rule. */
public final class Grid {
    private final double[] points;
    private final double[] weights;
    private final double cellsPerUnit;

    private Grid(double[] points) {
        this.points = points;
        weights = new double[points.length];
        for (int i = 1; i < points.length; i++) {
            double width = points[i] - points[i - 1];
            if (!(width > 0 && Double.isFinite(width))) {
                throw new InputException("The range is too narrow for the size of its numbers, or too wide: its "
                    + "grid points cannot be told apart. Subtract a constant from the values, or change their unit.");
            }
            weights[i - 1] += width / 2;
            weights[i] += width / 2;
        }
        cellsPerUnit = (points.length - 1) / length();
    }

    public static Grid even(double lower, double upper, int size) {
        double[] points = new double[size];
        Arrays.setAll(points, i -> i == size - 1 ? upper : lower + (upper - lower) * i / (size - 1));
        return of(points);
    }

    public static Grid of(double... points) {
        if (points.length < 2) {
            throw new InputException("A grid needs at least 2 points, not " + points.length + ".");
        }
        return new Grid(points.clone());
    }

    public int size() {
        return points.length;
    }

    public double lower() {
        return points[0];
    }

    public double upper() {
        return points[points.length - 1];
    }

    public double length() {
        return upper() - lower();
    }

    public double point(int index) {
        return points[index];
    }

    public double[] points() {
        return points.clone();
    }

    /** The point's weight in the trapezoid rule. */
    public double weight(int index) {
        return weights[index];
    }

    public double[] weights() {
        return weights.clone();
    }

    public double clamp(double x) {
        return Math.max(lower(), Math.min(upper(), x));
    }

    /** The index of the left point of the cell that holds x; the nearest cell for an x outside. */
    public int cell(double x) {
        int last = points.length - 2;
        int guess = Math.max(0, Math.min(last, (int) ((x - points[0]) * cellsPerUnit)));
        if (points[guess] <= x && x < points[guess + 1]) {
            return guess;
        }
        int found = Arrays.binarySearch(points, x);
        return Math.max(0, Math.min(last, found >= 0 ? found : -found - 2));
    }

    /** How far x lies into the cell, from 0 to 1. */
    public double fraction(int cell, double x) {
        return Math.max(0, Math.min(1, (x - points[cell]) / (points[cell + 1] - points[cell])));
    }

    /** The function with the given values at the points, at x; constant beyond the ends. */
    public double interpolate(double[] values, double x) {
        int cell = cell(x);
        return values[cell] + fraction(cell, x) * (values[cell + 1] - values[cell]);
    }

    public double integrate(double[] values) {
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            sum += weights[i] * values[i];
        }
        return sum;
    }

    /** The log of the density that is proportional to {@code exp(logValues)}. */
    public double[] normalizeLog(double[] logValues) {
        double top = Double.NEGATIVE_INFINITY;
        for (double value : logValues) {
            top = Math.max(top, value);
        }
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            sum += weights[i] * Math.exp(logValues[i] - top);
        }
        double logIntegral = top + Math.log(sum);
        double[] normalized = new double[weights.length];
        Arrays.setAll(normalized, i -> logValues[i] - logIntegral);
        return normalized;
    }
}

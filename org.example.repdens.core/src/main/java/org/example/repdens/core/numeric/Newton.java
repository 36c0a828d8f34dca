package org.example.repdens.core.numeric;

import java.util.Arrays;

/**
 * Maximises a smooth function, within limits if there are any. Each search starts where the last one ended, so one
 * more coordinate costs little. Mutable, so one per thread.
 */
public final class Newton {
    private static final int MAX_STEPS = 300;
    /** A step is taken if it yields this share of the rise that the slope promises (Armijo's rule). */
    private static final double LEAST_YIELD = 0.1;
    /** A rise or a step length below this is lost in rounding. */
    private static final double NEGLIGIBLE = 1e-13;

    private final BoxedQuadratic quadratic;
    private final double[][] hessian;
    private final double[] point;
    private final double[] trial;
    private final double[] gradient;
    private final double[] step;
    private final double[] lower;
    private final double[] upper;
    private final double[] roomBelow;
    private final double[] roomAbove;
    private int size;

    /** The function. It stands at one point at a time, and sees only the first {@code size} coordinates. */
    public interface Objective {
        void moveTo(double[] at, int size);

        /** At the point where it stands, which is given again. */
        double value(double[] at, int size);

        /** Fills in the gradient, and the negative Hessian in full, made positive definite. */
        void differentiate(double[] at, int size, double[] gradient, double[][] hessian);

        /** Whether a step of this gain, which is twice the expected rise, may be taken without a check. */
        boolean isLast(double[] step, int size, double gain);

        /** The share of the step, at most one, over which the derivatives say anything. */
        default double trusted(double[] step) {
            return 1;
        }
    }

    public Newton(int capacity) {
        quadratic = new BoxedQuadratic(capacity);
        hessian = new double[capacity][capacity];
        point = new double[capacity];
        trial = new double[capacity];
        gradient = new double[capacity];
        step = new double[capacity];
        lower = new double[capacity];
        upper = new double[capacity];
        roomBelow = new double[capacity];
        roomAbove = new double[capacity];
        removeLimits();
    }

    /** Further coordinates are zero. The caller moves the objective there. */
    public void startAt(double... start) {
        Arrays.fill(point, 0);
        System.arraycopy(start, 0, point, 0, start.length);
    }

    public void limit(int coordinate, double lowest, double highest) {
        lower[coordinate] = lowest;
        upper[coordinate] = highest;
    }

    public void removeLimits() {
        Arrays.fill(lower, Double.NEGATIVE_INFINITY);
        Arrays.fill(upper, Double.POSITIVE_INFINITY);
    }

    /**
     * Leaves the objective differentiated at {@link #point()}. Gives the gain that was still in sight there, which is
     * not small, or NaN, if the search failed.
     */
    public double maximize(Objective objective, int coordinates) {
        size = coordinates;
        double gain = Double.NaN;
        for (int round = 0; round < MAX_STEPS; round++) {
            gain = planStep(objective);
            if (objective.isLast(step, size, gain)) {
                return gain;
            }
            if (!(gain > NEGLIGIBLE) || !searchLine(objective, gain)) {
                break;
            }
        }
        objective.differentiate(point, size, gradient, hessian);
        Arrays.fill(step, 0);
        return gain;
    }

    private double planStep(Objective objective) {
        objective.differentiate(point, size, gradient, hessian);
        for (int k = 0; k < size; k++) {
            roomBelow[k] = Math.min(0, lower[k] - point[k]);
            roomAbove[k] = Math.max(0, upper[k] - point[k]);
        }
        quadratic.solve(hessian, gradient, roomBelow, roomAbove, size, step);
        return Vectors.dot(gradient, step, size);
    }

    private boolean searchLine(Objective objective, double gain) {
        double start = objective.value(point, size);
        double length = objective.trusted(step);
        while (length > NEGLIGIBLE) {
            for (int k = 0; k < size; k++) {
                trial[k] = point[k] + length * step[k];
            }
            objective.moveTo(trial, size);
            double rise = objective.value(trial, size) - start;
            if (rise > LEAST_YIELD * length * gain) {
                System.arraycopy(trial, 0, point, 0, size);
                return true;
            }
            // The top of the parabola through what is known, within bounds.
            double shrink = length * gain / (2 * (length * gain - rise));
            length *= shrink > 0.2 ? Math.min(0.5, shrink) : 0.2;
        }
        objective.moveTo(point, size);
        return false;
    }

    /** Where the objective stands. */
    public double[] point() {
        return Arrays.copyOf(point, size);
    }

    /** Of the last, unchecked step from there. */
    public double step(int coordinate) {
        return step[coordinate];
    }

    /** The maximiser: the point with that step taken. */
    public double[] solution() {
        double[] solution = new double[size];
        for (int k = 0; k < size; k++) {
            solution[k] = point[k] + step[k];
        }
        return solution;
    }

    /** The negative Hessian at the point, after a search over all coordinates. */
    public double[][] hessian() {
        return Matrices.copy(hessian);
    }

    /** The factor of the negative Hessian at the point, after a search over all coordinates. */
    public Cholesky curvature() {
        return Cholesky.of(hessian);
    }
}

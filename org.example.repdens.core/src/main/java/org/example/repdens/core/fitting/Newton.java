package org.example.repdens.core.fitting;

import java.util.Arrays;

import org.example.repdens.core.family.Component;
import org.example.repdens.core.numeric.Cholesky;
import org.example.repdens.core.numeric.LogPartition;
import org.example.repdens.core.numeric.Vectors;

/**
 * Maximises θ'target − B(θ), either less a normal prior's penalty or within the components' limits. Each search
 * starts where the last one ended, so one more component costs little. Mutable, so one per thread.
 */
final class Newton {
    private static final int MAX_STEPS = 300;
    /** With a gain below this, the step is taken unchecked: Newton's error is then of the order of the gain. */
    private static final double LAST_GAIN = 1e-6;
    private static final double NO_GAIN = 1e-13;
    /** Keeps the Hessian definite where the density has collapsed; relative to the squared width of the limits. */
    private static final double DAMPING = 1e-10;

    private final Model model;
    private final LogPartition partition;
    private final BoxedQuadratic quadratic;
    private final double[][] hessian;
    private final double[] theta;
    private final double[] trial;
    private final double[] gradient;
    private final double[] step;
    private final double[] ridge;
    private final double[] roomBelow;
    private final double[] roomAbove;
    private int size;
    private boolean limited;

    Newton(Model model) {
        this.model = model;
        int capacity = model.size();
        partition = model.origin().sibling();
        quadratic = new BoxedQuadratic(capacity);
        hessian = new double[capacity][capacity];
        theta = new double[capacity];
        trial = new double[capacity];
        gradient = new double[capacity];
        step = new double[capacity];
        ridge = new double[capacity];
        roomBelow = new double[capacity];
        roomAbove = new double[capacity];
    }

    void restart() {
        Arrays.fill(theta, 0);
        partition.moveTo(model.origin());
    }

    void restartAt(double[] start) {
        Arrays.fill(theta, 0);
        System.arraycopy(start, 0, theta, 0, start.length);
        partition.moveTo(theta, start.length);
    }

    /** MAP for a sample of the given size. The number of components never falls between restarts. */
    void maximizeWithPrior(double[] target, int components, double sampleSize) {
        for (int k = 0; k < components; k++) {
            ridge[k] = 1 / (sampleSize * model.family().component(k).priorVariance());
        }
        limited = false;
        maximize(target, components);
    }

    void maximizeWithinLimits(double[] target, int components) {
        Arrays.fill(ridge, 0);
        limited = true;
        maximize(target, components);
    }

    private void maximize(double[] target, int components) {
        size = components;
        for (int round = 0; round < MAX_STEPS; round++) {
            planStep(target);
            double gain = Vectors.dot(gradient, step, size);
            double reach = 0;
            for (int k = 0; k < size; k++) {
                reach += Math.abs(step[k]) * model.reach(k);
            }
            // A long step can wake a region of no mass, of which the gain knows nothing.
            if (gain < LAST_GAIN && reach < 1) {
                return;
            }
            if (!(gain > NO_GAIN) || !searchLine(target, gain)) {
                break;
            }
        }
        partition.differentiate(size);
        Arrays.fill(step, 0);
    }

    private void planStep(double[] target) {
        partition.differentiate(size);
        for (int k = 0; k < size; k++) {
            Component component = model.family().component(k);
            gradient[k] = target[k] - partition.mean(k) - ridge[k] * theta[k];
            for (int j = 0; j <= k; j++) {
                hessian[k][j] = partition.covariance(k, j);
                hessian[j][k] = hessian[k][j];
            }
            double width = component.upperLimit() - component.lowerLimit();
            hessian[k][k] = Math.max(0, hessian[k][k]) + (limited ? DAMPING / width / width : ridge[k]);
            roomBelow[k] = limited ? Math.min(0, component.lowerLimit() - theta[k]) : Double.NEGATIVE_INFINITY;
            roomAbove[k] = limited ? Math.max(0, component.upperLimit() - theta[k]) : Double.POSITIVE_INFINITY;
        }
        quadratic.solve(hessian, gradient, roomBelow, roomAbove, size, step);
    }

    private boolean searchLine(double[] target, double gain) {
        double start = objective(target, theta);
        double length = 1;
        while (length > 1e-14) {
            for (int k = 0; k < size; k++) {
                trial[k] = theta[k] + length * step[k];
            }
            partition.moveTo(trial, size);
            double rise = objective(target, trial) - start;
            if (rise > 0.1 * length * gain) {
                System.arraycopy(trial, 0, theta, 0, size);
                return true;
            }
            // The top of the parabola through what is known, within bounds.
            double shrink = length * gain / (2 * (length * gain - rise));
            length *= shrink > 0.2 ? Math.min(0.5, shrink) : 0.2;
        }
        partition.moveTo(theta, size);
        return false;
    }

    private double objective(double[] target, double[] at) {
        double sum = -partition.value();
        for (int k = 0; k < size; k++) {
            sum += at[k] * (target[k] - ridge[k] * at[k] / 2);
        }
        return sum;
    }

    double[] solution() {
        double[] solution = new double[size];
        for (int k = 0; k < size; k++) {
            solution[k] = theta[k] + step[k];
        }
        return solution;
    }

    /** B at the solution, from its expansion over the last, tiny step. */
    double logPartition() {
        double value = partition.value();
        for (int k = 0; k < size; k++) {
            double curvature = partition.covariance(k, k) * step[k] / 2;
            for (int j = 0; j < k; j++) {
                curvature += partition.covariance(k, j) * step[j];
            }
            value += step[k] * (partition.mean(k) + curvature);
        }
        return value;
    }

    /** The factor of the objective's negative Hessian near the solution, after a search over all components. */
    Cholesky curvature() {
        return Cholesky.of(hessian);
    }
}

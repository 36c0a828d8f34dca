package org.example.repdens.core.fitting;

import org.example.repdens.core.family.Component;
import org.example.repdens.core.numeric.Cholesky;
import org.example.repdens.core.numeric.LogPartition;
import org.example.repdens.core.numeric.Newton;

/**
 * In a bounded family, maximises θ'target − B(θ), either less a normal prior's penalty or within the components'
 * limits. Each search starts where the last one ended. Mutable, so one per thread.
 */
final class GridSearch implements Newton.Objective {
    /** With a gain below this, the step is taken unchecked: Newton's error is then of the order of the gain. */
    private static final double LAST_GAIN = 1e-6;
    /** Keeps the Hessian definite where the density has collapsed; relative to the squared width of the limits. */
    private static final double DAMPING = 1e-10;
    /** A search that ends with more than this in sight, in nats per value, has failed. */
    private static final double FAILED_GAIN = 1e-3;

    private final GridModel model;
    private final LogPartition partition;
    private final Newton newton;
    private final double[] ridge;
    private final double[] damping;
    private double[] target;
    private int searched;
    private boolean settled;

    GridSearch(GridModel model) {
        this.model = model;
        partition = model.origin().sibling();
        newton = new Newton(model.size());
        ridge = new double[model.size()];
        damping = new double[model.size()];
    }

    void restart() {
        newton.startAt();
        partition.moveTo(model.origin());
    }

    void restartAt(double[] start) {
        newton.startAt(start);
        partition.moveTo(start, start.length);
    }

    /** MAP for a sample of the given size. The number of components never falls between restarts. */
    void maximizeWithPrior(double[] moments, int components, double sampleSize) {
        for (int k = 0; k < components; k++) {
            ridge[k] = 1 / (sampleSize * model.family().component(k).priorVariance());
            damping[k] = ridge[k];
        }
        newton.removeLimits();
        maximize(moments, components);
    }

    void maximizeWithinLimits(double[] moments, int components) {
        for (int k = 0; k < components; k++) {
            Component component = model.family().component(k);
            double width = component.upperLimit() - component.lowerLimit();
            ridge[k] = 0;
            damping[k] = DAMPING / width / width;
            newton.limit(k, component.lowerLimit(), component.upperLimit());
        }
        maximize(moments, components);
    }

    private void maximize(double[] moments, int components) {
        target = moments;
        searched = components;
        settled = newton.maximize(this, components) < FAILED_GAIN;
    }

    @Override
    public void moveTo(double[] at, int size) {
        partition.moveTo(at, size);
    }

    @Override
    public double value(double[] at, int size) {
        double sum = -partition.value();
        for (int k = 0; k < size; k++) {
            sum += at[k] * (target[k] - ridge[k] * at[k] / 2);
        }
        return sum;
    }

    @Override
    public void differentiate(double[] at, int size, double[] gradient, double[][] hessian) {
        partition.differentiate(size);
        for (int k = 0; k < size; k++) {
            gradient[k] = target[k] - partition.mean(k) - ridge[k] * at[k];
            for (int j = 0; j <= k; j++) {
                hessian[k][j] = partition.covariance(k, j);
                hessian[j][k] = hessian[k][j];
            }
            hessian[k][k] = Math.max(0, hessian[k][k]) + damping[k];
        }
    }

    @Override
    public boolean isLast(double[] step, int size, double gain) {
        double reach = 0;
        for (int k = 0; k < size; k++) {
            reach += Math.abs(step[k]) * model.reach(k);
        }
        // A long step can wake a region of no mass, of which the gain knows nothing.
        return gain < LAST_GAIN && reach < 1;
    }

    double[] solution() {
        return newton.solution();
    }

    boolean isSettled() {
        return settled;
    }

    /** B at the solution, from its expansion over the last, tiny step. */
    double logPartition() {
        double value = partition.value();
        for (int k = 0; k < searched; k++) {
            double curvature = partition.covariance(k, k) * newton.step(k) / 2;
            for (int j = 0; j < k; j++) {
                curvature += partition.covariance(k, j) * newton.step(j);
            }
            value += newton.step(k) * (partition.mean(k) + curvature);
        }
        return value;
    }

    /** The factor of the objective's negative Hessian near the solution, after a search over all components. */
    Cholesky curvature() {
        return newton.curvature();
    }
}

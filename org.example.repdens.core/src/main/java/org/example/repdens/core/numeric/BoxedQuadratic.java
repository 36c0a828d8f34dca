package org.example.repdens.core.numeric;

import java.util.Arrays;

/** Maximises g'd − d'Hd/2 over a box that holds zero, by the active-set method. Mutable, so one per thread. */
final class BoxedQuadratic {
    private final Cholesky factor;
    private final double[][] freeBlock;
    private final double[] move;
    private final int[] free;
    /** −1 where the step is held at its lower limit, +1 at its upper, 0 where it is free. */
    private final int[] held;

    BoxedQuadratic(int capacity) {
        factor = new Cholesky(capacity);
        freeBlock = new double[capacity][capacity];
        move = new double[capacity];
        free = new int[capacity];
        held = new int[capacity];
    }

    /** The Hessian is given in full, and is positive definite. */
    void solve(double[][] hessian, double[] gradient, double[] lower, double[] upper, int size, double[] step) {
        Arrays.fill(step, 0, size, 0);
        boolean anyHeld = false;
        for (int k = 0; k < size; k++) {
            held[k] = lower[k] >= 0 && gradient[k] < 0 ? -1 : upper[k] <= 0 && gradient[k] > 0 ? 1 : 0;
            anyHeld |= held[k] != 0;
        }
        for (int round = 0; round < 4 * size + 4; round++) {
            int count = solveFree(hessian, gradient, size, step);
            if (advance(count, lower, upper, step)) {
                anyHeld = true;
            } else if (!anyHeld || !release(hessian, gradient, size, step)) {
                return;
            }
        }
    }

    private int solveFree(double[][] hessian, double[] gradient, int size, double[] step) {
        int count = 0;
        for (int k = 0; k < size; k++) {
            if (held[k] == 0) {
                free[count] = k;
                move[count] = slope(hessian[k], gradient[k], size, step);
                for (int j = 0; j <= count; j++) {
                    freeBlock[count][j] = hessian[k][free[j]];
                }
                count++;
            }
        }
        factor.factor(freeBlock, count);
        factor.solve(move);
        return count;
    }

    /** Moves as far as the box allows; true if a limit stopped it. */
    private boolean advance(int count, double[] lower, double[] upper, double[] step) {
        double length = 1;
        int blocking = -1;
        for (int i = 0; i < count; i++) {
            int k = free[i];
            double room = (move[i] > 0 ? upper[k] : lower[k]) - step[k];
            if (Math.abs(move[i]) * length > Math.abs(room)) {
                length = Math.abs(room / move[i]);
                blocking = i;
            }
        }
        for (int i = 0; i < count; i++) {
            step[free[i]] += length * move[i];
        }
        if (blocking >= 0) {
            int k = free[blocking];
            held[k] = move[blocking] > 0 ? 1 : -1;
            step[k] = held[k] > 0 ? upper[k] : lower[k];
        }
        return blocking >= 0;
    }

    /** Frees the held direction that gains most by moving inwards; false if none gains. */
    private boolean release(double[][] hessian, double[] gradient, int size, double[] step) {
        int best = -1;
        double most = 1e-15;
        for (int k = 0; k < size; k++) {
            double slope = slope(hessian[k], gradient[k], size, step);
            if (held[k] * slope < 0 && slope * slope / hessian[k][k] > most) {
                most = slope * slope / hessian[k][k];
                best = k;
            }
        }
        if (best >= 0) {
            held[best] = 0;
        }
        return best >= 0;
    }

    private static double slope(double[] hessianRow, double gradient, int size, double[] step) {
        double slope = gradient;
        for (int j = 0; j < size; j++) {
            slope -= hessianRow[j] * step[j];
        }
        return slope;
    }
}

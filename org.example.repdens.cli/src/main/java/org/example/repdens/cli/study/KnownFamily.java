package org.example.repdens.cli.study;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleValueChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.PowellOptimizer;
import org.example.repdens.core.data.Grid;
import org.example.repdens.core.data.Sample;

/** An exponential family given by formulas. It is a rival, so it shares no code with the fitting under study. */
final class KnownFamily {
    private static final double TOLERANCE = 1e-10;
    private static final int MAX_ITERATIONS = 100;

    private final Grid grid;
    private final double[] base;
    private final double[][] statistics;

    record Fit(double[] parameters, double[] logDensity) { }

    /** The log densities {@code logBase + Σ parameter × statistic}, normalised on the grid. */
    KnownFamily(Grid grid, DoubleUnaryOperator logBase, DoubleUnaryOperator... statistics) {
        this.grid = grid;
        base = Arrays.stream(grid.points()).map(logBase).toArray();
        this.statistics = Arrays.stream(statistics)
            .map(statistic -> Arrays.stream(grid.points()).map(statistic).toArray()).toArray(double[][]::new);
    }

    /** By maximum likelihood. Put as a minimum, because this optimiser stops maximising after one round. */
    Fit fit(Sample sample) {
        double[] parameters = new PowellOptimizer(TOLERANCE, TOLERANCE, new SimpleValueChecker(0, 0, MAX_ITERATIONS))
            .optimize(MaxEval.unlimited(), GoalType.MINIMIZE, new InitialGuess(new double[statistics.length]),
                new ObjectiveFunction(point -> -Rival.logLikelihood(logDensity(point), grid, sample)))
            .getPoint();
        return new Fit(parameters, logDensity(parameters));
    }

    private double[] logDensity(double[] parameters) {
        double[] sum = base.clone();
        for (int k = 0; k < parameters.length; k++) {
            for (int i = 0; i < sum.length; i++) {
                sum[i] += parameters[k] * statistics[k][i];
            }
        }
        return grid.normalizeLog(sum);
    }
}

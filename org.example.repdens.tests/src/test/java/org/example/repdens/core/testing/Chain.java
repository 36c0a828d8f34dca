package org.example.repdens.core.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.apache.commons.math3.util.MathArrays;
import org.example.repdens.core.model.Law;
import org.example.repdens.core.model.Splines;
import org.example.repdens.core.model.Warp;
import org.example.repdens.core.numeric.Vectors;

/**
 * A group's posterior by brute force in any number of parameters: draws from the prior are led to it by tempering,
 * resampling and Markov chains, with each member integrated by the midpoint rule. It shares nothing with the product
 * but the log density at a point. For exact values, open tails and a normal law of θ.
 */
public final class Chain {
    private static final int CELLS = 240;
    private static final int PARTICLES = 1500;
    /** After each resampling, and at the end, where the states of all are kept. */
    private static final int SWEEPS = 3;
    private static final int LAST_SWEEPS = 20;

    private final Law law;
    private final double[] xs;
    private final RealMatrix precision;
    private final double[] edges = new double[CELLS + 1];
    /** At each cell's middle: the typical log density, then each loading's function. */
    private final double[][] functions;
    private final Random random = new Random(1);
    private final List<State> states = new ArrayList<>();

    private record State(double[] theta, double logLikelihood, double level, double spread, double[] cdf) { }

    public Chain(Law law, double[] values) {
        this.law = law;
        xs = Arrays.stream(values).map(law.frame()::toX).toArray();
        RealMatrix covariance = MatrixUtils.createRealMatrix(law.prior().covariance());
        precision = MatrixUtils.inverse(covariance);
        double from = law.splines().lower().t() - 1;
        double to = law.splines().upper().t() + 1;
        Arrays.setAll(edges, i -> Warp.toU(from + (to - from) * i / CELLS));
        functions = new double[1 + law.loadings().length][CELLS];
        for (int i = 0; i < CELLS; i++) {
            Splines.Point point = law.splines().new Point().moveTo((edges[i] + edges[i + 1]) / 2,
                law.centre().coefficients());
            for (int k = 0; k < functions.length; k++) {
                functions[k][i] = k == 0 ? point.log() : point.valueOf(law.loadings()[k - 1]);
            }
        }
        RealMatrix root = new CholeskyDecomposition(covariance, 1e-6, 0).getL();
        State[] particles = Stream.generate(() -> state(root.operate(DoubleStream.generate(random::nextGaussian)
            .limit(law.size()).toArray()))).limit(PARTICLES).toArray(State[]::new);
        for (double power = 0; power < 1;) {
            double step = 1 - power;
            while (effective(weights(particles, step)) < PARTICLES / 2.0) {
                step *= 0.8;
            }
            power = step == 1 - power ? 1 : power + step;
            particles = resampled(particles, weights(particles, step));
            move(particles, power, power < 1 ? SWEEPS : LAST_SWEEPS);
        }
    }

    private static double[] weights(State[] particles, double step) {
        double top = Arrays.stream(particles).mapToDouble(State::logLikelihood).max().orElseThrow();
        return MathArrays.normalizeArray(Arrays.stream(particles)
            .mapToDouble(state -> Math.exp(step * (state.logLikelihood - top))).toArray(), 1);
    }

    private static double effective(double[] weights) {
        return 1 / StatUtils.sumSq(weights);
    }

    private static State[] resampled(State[] particles, double[] weights) {
        State[] chosen = new State[PARTICLES];
        double passed = weights[0];
        for (int i = 0, at = 0; i < PARTICLES; i++) {
            while (passed < (i + 0.5) / PARTICLES) {
                passed += weights[++at];
            }
            chosen[i] = particles[at];
        }
        return chosen;
    }

    /** By Metropolis's rule, with steps of any length that keep the normal law of the particles' own moments. */
    private void move(State[] particles, double power, int sweeps) {
        double[][] thetas = Arrays.stream(particles).map(State::theta).toArray(double[][]::new);
        double[] mean = IntStream.range(0, law.size())
            .mapToDouble(k -> Arrays.stream(thetas).mapToDouble(theta -> theta[k]).sum() / PARTICLES).toArray();
        RealMatrix root = new CholeskyDecomposition(new Covariance(thetas).getCovarianceMatrix(), 1e-6, 0).getL();
        RealMatrix inverse = MatrixUtils.inverse(root);
        for (int step = 0; step < sweeps * PARTICLES; step++) {
            State state = particles[step % PARTICLES];
            double kept = random.nextDouble();
            double[] before = inverse.operate(MathArrays.ebeSubtract(state.theta, mean));
            double[] after = Arrays.stream(before)
                .map(score -> kept * score + Math.sqrt(1 - kept * kept) * random.nextGaussian()).toArray();
            State tried = state(MathArrays.ebeAdd(mean, root.operate(after)));
            double gain = logPosterior(tried, power) - logPosterior(state, power)
                + (StatUtils.sumSq(after) - StatUtils.sumSq(before)) / 2;
            particles[step % PARTICLES] = Math.log(random.nextDouble()) < gain ? tried : state;
            if (power == 1 && step >= SWEEPS * PARTICLES) {
                states.add(particles[step % PARTICLES]);
            }
        }
    }

    private double logPosterior(State state, double power) {
        return power * state.logLikelihood - Vectors.dot(state.theta, precision.operate(state.theta)) / 2;
    }

    private State state(double[] theta) {
        Law.Member member = law.member(theta);
        double[] logs = functions[0].clone();
        for (int k = 1; k < functions.length; k++) {
            Vectors.addScaled(logs, theta[law.placement() + k - 1], functions[k]);
        }
        double[] cdf = new double[CELLS + 1];
        for (int i = 0; i < CELLS; i++) {
            cdf[i + 1] = cdf[i] + Math.exp(logs[i]) * (edges[i + 1] - edges[i]);
        }
        double spread = Math.exp(member.logSpread());
        double sum = -xs.length * Math.log(cdf[CELLS] * spread);
        Splines.Point point = law.splines().new Point();
        for (double x : xs) {
            sum += point.moveTo((x - member.level()) / spread, member.coefficients()).log();
        }
        Vectors.scale(cdf, 1 / cdf[CELLS]);
        return new State(theta, sum, member.level(), spread, cdf);
    }

    private static double between(double[] from, double[] to, double at) {
        int found = Arrays.binarySearch(from, at);
        int cell = Math.max(0, Math.min(CELLS - 1, found >= 0 ? found : -found - 2));
        return to[cell] + (to[cell + 1] - to[cell]) * Math.max(0, Math.min(1, (at - from[cell])
            / (from[cell + 1] - from[cell])));
    }

    /** The 90% interval of the true quantile. */
    public double[] interval(double probability) {
        double[] quantiles = states.stream().mapToDouble(state -> law.frame().toY(state.level
            + state.spread * between(state.cdf, edges, probability))).toArray();
        return new double[] {StatUtils.percentile(quantiles, 5), StatUtils.percentile(quantiles, 95)};
    }

    /** The quantile of the members' average. */
    public double predictive(double probability) {
        return law.frame().toY(new BrentSolver(1e-5).solve(100, x -> states.stream().mapToDouble(state ->
            between(edges, state.cdf, (x - state.level) / state.spread)).average().orElseThrow() - probability, -60,
            60));
    }
}

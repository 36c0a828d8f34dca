package org.example.repdens.core.training.likelihood;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

import org.example.repdens.core.covariates.Design;
import org.example.repdens.core.covariates.Effects;
import org.example.repdens.core.covariates.Regression;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.model.Score;
import org.example.repdens.core.numeric.Matrices;
import org.example.repdens.core.numeric.Vectors;

/**
 * How far each training group's covariates move the centre of its law: one regression for each direction, fitted to
 * what the groups' scores ask for. Without covariates there are no directions.
 */
final class Shifts {
    /** Covariates move the lead, and the leading shapes: three where shapes also stand for level and spread. */
    private static final int SHAPES = 2;
    private static final int UNALIGNED_SHAPES = 3;
    /** Chance can make a group's information on a direction nil or negative; it counts as this share of the mean. */
    private static final double LEAST_WEIGHT = 0.2;
    private static final double NO_INFORMATION = 1e-12;
    /** An update costs far less than an E step, so each round lets the smoothing all but settle. */
    private static final int FIRST_UPDATES = 10;
    private static final int UPDATES = 3;

    private final int size;
    private final Optional<Design> design;
    private final double[][] directions;
    private final double[][] scoreDirections;
    private final List<Regression> regressions = new ArrayList<>();
    /** For each group: the gradient along each direction, then the information between them, row by row. */
    private final double[][] scores;
    private State state;
    private State before;
    private State after;
    private double restated;

    /**
     * For each direction, each group's shift and the variance of that.
     *
     * @param complexity minus the divergence of the regressions' posteriors from their priors
     */
    private record State(double[][] effects, double[][] variances, double complexity) { }

    private Shifts(Basis basis, Optional<Design> design, double[][] directions) {
        size = basis.size();
        this.design = design;
        this.directions = directions;
        scoreDirections = Arrays.stream(directions).map(row -> Matrices.combine(basis.toScore(), row, Score.SIZE))
            .toArray(double[][]::new);
        int groups = design.map(Design::size).orElse(0);
        scores = new double[groups][directions.length * (1 + directions.length)];
        Arrays.stream(directions).forEach(direction -> regressions.add(new Regression(design.orElseThrow())));
        state = new State(new double[directions.length][groups], new double[directions.length][groups], 0);
    }

    static Shifts none(Basis basis) {
        return new Shifts(basis, Optional.empty(), new double[0][]);
    }

    /** The directions are those in which the groups vary most under the parameters. */
    static Shifts of(Design design, Parameters parameters, int mostComponents) {
        Basis basis = parameters.basis();
        int count = basis.lead() + (basis.frame().placement() == 0 ? UNALIGNED_SHAPES : SHAPES);
        return new Shifts(basis, Optional.of(design),
            Axes.of(basis, parameters.covariance(), Double.MAX_VALUE, Math.min(count, mostComponents)).rows());
    }

    /** In training's coordinates. */
    double[] of(int group) {
        double[] shift = new double[size];
        for (int r = 0; r < directions.length; r++) {
            Vectors.addScaled(shift, state.effects[r][group], directions[r]);
        }
        return shift;
    }

    /** The covariance among all groups, from that among groups with the same covariates. */
    double[][] addVariation(double[][] covariance) {
        double[][] total = Matrices.copy(covariance);
        for (int r = 0; r < directions.length; r++) {
            Matrices.addOuter(total, regressions.get(r).variation(), directions[r]);
        }
        return total;
    }

    /** Keeps the group's score, and puts back into the squares what the regressions have taken (as in REML). */
    void observe(int group, Score score, double[][] squares) {
        int count = directions.length;
        for (int r = 0; r < count; r++) {
            double[] pulled = Matrices.times(score.information(), scoreDirections[r]);
            scores[group][r] = Vectors.dot(score.gradient(), scoreDirections[r]);
            for (int other = 0; other < count; other++) {
                scores[group][count * (1 + r) + other] = Vectors.dot(pulled, scoreDirections[other]);
            }
            Matrices.addOuter(squares, state.variances[r][group], pulled);
        }
    }

    /**
     * The regressions' part of the objective, after an E step. Their uncertainty costs each group half its variance
     * times the group's information, as in a variational bound; {@link #observe} has the slope of that.
     */
    double logPrior() {
        double sum = state.complexity;
        for (int r = 0; r < directions.length; r++) {
            sum -= Vectors.dot(state.variances[r], weights(r)) / 2;
        }
        return sum;
    }

    private double[] weights(int r) {
        int own = directions.length * (1 + r) + r;
        double least = LEAST_WEIGHT * Math.max(NO_INFORMATION,
            Arrays.stream(scores).mapToDouble(score -> Math.abs(score[own])).average().orElseThrow());
        return Arrays.stream(scores).mapToDouble(score -> Math.max(least, score[own])).toArray();
    }

    /** Refits one direction after another, from the scores of the last E step. */
    void plan() {
        int count = directions.length;
        double[][] effects = new double[count][scores.length];
        double[][] variances = new double[count][scores.length];
        double gain = 0;
        double logPrior = 0;
        double cost = 0;
        for (int r = 0; r < count; r++) {
            double[] weights = weights(r);
            double[] wanted = new double[scores.length];
            for (int i = 0; i < wanted.length; i++) {
                double gradient = scores[i][r];
                for (int done = 0; done < r; done++) {
                    gradient -= scores[i][count * (1 + r) + done] * (effects[done][i] - state.effects[done][i]);
                }
                wanted[i] = state.effects[r][i] + gradient / weights[i];
            }
            Regression regression = regressions.get(r);
            for (int update = 0; update < (before == null ? FIRST_UPDATES : UPDATES); update++) {
                regression.update(wanted, weights);
            }
            Arrays.setAll(effects[r], regression::effect);
            Arrays.setAll(variances[r], regression::variance);
            gain += misfit(wanted, state.effects[r], weights) - misfit(wanted, effects[r], weights);
            logPrior += regression.logPrior();
            cost += Vectors.dot(variances[r], weights) / 2;
        }
        // A regression's priors follow the weights. What that alone takes from the objective is no fault of the step.
        restated += Math.max(0, logPrior() - (logPrior + restated + gain));
        before = state;
        after = new State(effects, variances, logPrior + restated + cost);
    }

    /** Half the weighted squares of the differences, about their mean, which is not the regressions' to move. */
    private static double misfit(double[] wanted, double[] effects, double[] weights) {
        double[] left = wanted.clone();
        Vectors.addScaled(left, -1, effects);
        double mean = Vectors.dot(left, weights) / Arrays.stream(weights).sum();
        Arrays.setAll(left, i -> (left[i] - mean) * (left[i] - mean));
        return Vectors.dot(left, weights) / 2;
    }

    /** Goes a share of the way that was planned. */
    void move(double share) {
        state = new State(between(before.effects, after.effects, share),
            between(before.variances, after.variances, share),
            before.complexity + share * (after.complexity - before.complexity));
    }

    private static double[][] between(double[][] from, double[][] to, double share) {
        double[][] rows = new double[from.length][];
        Arrays.setAll(rows, r -> Vectors.between(from[r], to[r], share));
        return rows;
    }

    Optional<Effects> effects(List<Sample> samples) {
        return design.map(known -> Effects.of(known, regressions, samples));
    }

    double[][] directions() {
        return directions;
    }
}

package org.example.repdens.core.rows;

import java.util.List;
import java.util.function.ToDoubleFunction;

import org.example.repdens.core.data.SampleBuilder;
import org.example.repdens.core.numeric.Cholesky;
import org.example.repdens.core.numeric.Matrices;
import org.example.repdens.core.numeric.Vectors;

/**
 * One group's level and slopes in the normal mixed model.
 *
 * @param mean like covariance, of their posterior
 * @param width by how much the group's values spread more than is usual; at least one
 * @param centre of its values without their rows' effects, which is not drawn towards the other groups'
 * @param logEvidence what the prior and the posterior's width add to the log likelihood at the mean
 */
record Line(double[] mean, double[][] covariance, double width, double centre, double logEvidence) {
    /** In standard deviations: a value further out counts as this far, so that long tails decide nothing. */
    static final double FARTHEST = 3;
    private static final int ROUNDS = 3;

    /**
     * One row that is not at the pile.
     *
     * @param shift what the effects that all groups share add to it
     * @param spread its standard deviation in a usual group
     * @param lines one for the level, then the covariates on which groups have their own slopes
     * @param time NaN if it has none
     * @param drift what time adds to it
     */
    record Point(WorkingScale.Stretch stretch, double weight, double shift, double spread, double[] lines, double time,
        double drift) {
        Point with(double newWeight, double newSpread, double newDrift) {
            return new Point(stretch, newWeight, shift, newSpread, lines, time, newDrift);
        }

        double centre(double[] line) {
            return shift + drift + Vectors.dot(lines, line);
        }

        CutNormal cut(double[] line) {
            return CutNormal.of(stretch, centre(line), spread);
        }

        /** Its distance from the line, as far as that counts. */
        double residual(double[] line, double width) {
            return spread * Math.max(-FARTHEST * width, Math.min(FARTHEST * width, cut(line).mean()));
        }
    }

    /** The law of the groups' lines. */
    record Law(double[] mean, double[][] covariance, Context context) { }

    static Line of(List<Point> points, Law law) {
        double[] expected = law.mean.clone();
        expected[0] += law.context.of(Context.Mix.of(points));
        double[] line = expected.clone();
        if (points.isEmpty()) {
            return new Line(line, law.covariance, 1, line[0], 0);
        }
        line[0] += median(points, point -> point.stretch.middle() - point.centre(expected));
        double[] start = line;
        double width = Math.max(1, 1.5 * median(points,
            point -> Math.abs(point.stretch.middle() - point.centre(start)) / point.spread));
        Cholesky prior = Cholesky.of(law.covariance);
        double[][] precision = prior.inverse();
        double[][] information = new double[line.length][line.length];
        points.forEach(point -> Matrices.addOuter(information, point.weight / (point.spread * point.spread),
            point.lines));
        Matrices.addScaled(precision, 1, information);
        Cholesky posterior = Cholesky.of(precision);
        double centre = line[0];
        double[] offset = new double[line.length];
        for (int round = 0; round < ROUNDS; round++) {
            // Residuals are taken from the group's own level, which may lie far from where the prior draws it.
            double[] own = line.clone();
            own[0] = centre;
            double[] pull = own.clone();
            Vectors.addScaled(pull, -1, expected);
            offset = Matrices.times(information, pull);
            for (Point point : points) {
                Vectors.addScaled(offset, point.weight * point.residual(own, width) / (point.spread * point.spread),
                    point.lines);
            }
            double levelScore = offset[0];
            posterior.solve(offset);
            line = expected.clone();
            Vectors.addScaled(line, 1, offset);
            centre = line[0] + (levelScore - Vectors.dot(information[0], offset)) / information[0][0];
        }
        prior.solveLower(offset);
        return new Line(line, posterior.inverse(), width, centre,
            -(Vectors.dot(offset, offset) + prior.logDeterminant() + posterior.logDeterminant()) / 2);
    }

    private static double median(List<Point> points, ToDoubleFunction<Point> figure) {
        SampleBuilder figures = new SampleBuilder();
        points.forEach(point -> figures.add(figure.applyAsDouble(point), Math.ceil(point.weight)));
        return figures.build().quantile(0.5);
    }

    /** With the group's own level. */
    double[] through() {
        double[] through = mean.clone();
        through[0] = centre;
        return through;
    }

    /** The share of a row's own value in its fitted one. */
    double leverage(Point point) {
        return Matrices.quadratic(covariance, point.lines) / (point.spread * point.spread);
    }
}

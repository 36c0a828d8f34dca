package org.example.repdens.core.training.likelihood;

import java.util.Arrays;
import java.util.List;

import org.example.repdens.core.Monitor;
import org.example.repdens.core.model.Integrator;
import org.example.repdens.core.model.Lattice;
import org.example.repdens.core.model.Law;
import org.example.repdens.core.model.Score;
import org.example.repdens.core.numeric.Matrices;
import org.example.repdens.core.numeric.Parallel;
import org.example.repdens.core.numeric.Vectors;

/**
 * The E step: each group's posterior under the present parameters, summed into the log evidence and its derivatives.
 * With A the information and B the gradients' squares, the derivative in the covariance is (B − A) / 2.
 *
 * @param classes for groups of about one size, their number and their A
 * @param failures how many groups had no sound posterior, and were left out of the derivatives
 */
record Expectation(Law law, double logEvidence, double[] gradient, double[][] information, double[][] squares,
    List<SizeClass> classes, int failures) {
    private static final int MOST_CLASSES = 16;
    private static final int LEAST_CLASS_SIZE = 16;
    /** In nats per value: a group without an evidence counts as very badly predicted, so no step gains by losing it. */
    private static final double UNPLACED_LOSS = 10;

    record SizeClass(int groups, double[][] information) { }

    /** The groups come in order of size. */
    static Expectation of(Parameters parameters, Cohort cohort, Shifts shifts, Monitor monitor) {
        Basis basis = parameters.basis();
        double[][] covariance = parameters.covariance();
        Axes axes = Axes.of(basis, shifts.addVariation(covariance), cohort.largest(), basis.size());
        Law law = axes.law(parameters.mean(), covariance);
        int classSize = Math.max(LEAST_CLASS_SIZE, (cohort.size() + MOST_CLASSES - 1) / MOST_CLASSES);
        List<Expectation> parts = Parallel.slices(cohort.size(), classSize, monitor, (from, to) -> {
            Integrator integrator = new Integrator(law);
            Sums sums = new Sums(shifts, axes, law);
            for (int i = from; i < to; i++) {
                monitor.checkCancelled();
                Score score = integrator.score(cohort.observed(i),
                    law.prior().movedTo(axes.toTheta(shifts.of(i))), cohort.start(i, axes, parameters.mean()));
                if (sums.add(i, score)) {
                    cohort.remember(i, score.lattice(), axes, parameters.mean());
                }
            }
            return sums.finish();
        });
        Expectation first = parts.get(0);
        double[][] information = Matrices.copy(first.information);
        for (Expectation part : parts.subList(1, parts.size())) {
            Vectors.addScaled(first.gradient, 1, part.gradient);
            Matrices.addScaled(information, 1, part.information);
            Matrices.addScaled(first.squares, 1, part.squares);
        }
        return new Expectation(law, parts.stream().mapToDouble(Expectation::logEvidence).sum(), first.gradient,
            information, first.squares, parts.stream().flatMap(part -> part.classes.stream()).toList(),
            parts.stream().mapToInt(Expectation::failures).sum());
    }

    int groups() {
        return classes.stream().mapToInt(SizeClass::groups).sum();
    }

    /** Over one class, in the order of a {@link Score}. */
    private static final class Sums {
        private final Shifts shifts;
        private final Axes axes;
        private final Basis basis;
        private final double[][] formSlope;
        private final Law law;
        private final double[] gradient = new double[Score.SIZE];
        private final double[][] information = new double[Score.SIZE][Score.SIZE];
        private final double[][] squares = new double[Score.SIZE][Score.SIZE];
        private double logEvidence;
        private int groups;
        private int failures;

        Sums(Shifts shifts, Axes axes, Law law) {
            this.shifts = shifts;
            this.axes = axes;
            basis = axes.basis();
            formSlope = new double[law.loadings().length][law.loadings().length];
            this.law = law;
        }

        boolean add(int group, Score score) {
            Lattice lattice = score.lattice();
            logEvidence += Double.isFinite(score.logEvidence()) ? score.logEvidence()
                : lattice.observed().logJacobian() - UNPLACED_LOSS * lattice.observed().size();
            if (!lattice.settled() || !Double.isFinite(score.logEvidence()
                + Vectors.dot(score.gradient(), score.gradient()))) {
                failures++;
                return false;
            }
            groups++;
            Vectors.addScaled(gradient, 1, score.gradient());
            Matrices.addScaled(information, 1, score.information());
            Matrices.addOuter(squares, 1, score.gradient());
            Matrices.addScaled(formSlope, 1, score.formSlope());
            for (int k = 0; k < law.placement(); k++) {
                squares[k][k] += score.pull(k);
            }
            shifts.observe(group, score, squares);
            return true;
        }

        Expectation finish() {
            double[][] own = Matrices.sandwich(basis.toScore(), information);
            double[][] ownSquares = Matrices.sandwich(basis.toScore(), squares);
            double[][] formAxes = Arrays.copyOfRange(axes.rows(), law.placement(), law.size());
            Matrices.addScaled(ownSquares, 1, Matrices.sandwich(Matrices.transpose(formAxes, basis.size()), formSlope));
            return new Expectation(law, logEvidence, Matrices.times(basis.toScore(), gradient), own, ownSquares,
                List.of(new SizeClass(groups, own)), failures);
        }
    }
}

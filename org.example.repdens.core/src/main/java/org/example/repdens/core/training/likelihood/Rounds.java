package org.example.repdens.core.training.likelihood;

import java.util.ArrayList;
import java.util.List;

import org.example.repdens.core.Monitor;

/** Alternates the E step and the M step. A step that lowers the objective is cut, so the objective only rises. */
final class Rounds {
    /** What overshot once will again, so the share of a step that is taken falls quickly and recovers slowly. */
    private static final double SLOWDOWN = 0.55;
    private static final double RECOVERY = 1.15;
    /** A step that must be cut to less than this leads nowhere. */
    private static final double LEAST_PACE = 1.0 / 16;
    /** A rise below the tolerance may be chance, so it takes two in a row. */
    private static final int CALM_ROUNDS = 2;

    private final Cohort cohort;
    private final Shifts shifts;
    private final Monitor monitor;
    private final List<Double> objectives = new ArrayList<>();
    private Maximization best;
    private double pace = 1;
    private double promised;
    private int calm;
    private boolean stuck;

    Rounds(Parameters start, Cohort cohort, Shifts shifts, Monitor monitor) {
        this.cohort = cohort;
        this.shifts = shifts;
        this.monitor = monitor;
        best = evaluate(start.learningFrom(cohort));
        objectives.add(best.objective());
        stuck = !Double.isFinite(objective());
    }

    private Maximization evaluate(Parameters parameters) {
        return new Maximization(parameters, Expectation.of(parameters, cohort, shifts, monitor));
    }

    /** Takes one step, unless the last ones rose by less than the tolerance, in nats. False if it did not. */
    boolean advance(double tolerance) {
        if (stuck || calm >= CALM_ROUNDS) {
            return false;
        }
        Maximization.Step step = best.step();
        promised = step.gain();
        shifts.plan();
        for (; step.to().isFinite() && pace >= LEAST_PACE; pace *= SLOWDOWN) {
            shifts.move(pace);
            Maximization next = evaluate(step.from().towards(step.to(), pace));
            double rise = next.objective() + shifts.logPrior() - objective();
            if (rise >= 0 && Double.isFinite(rise)) {
                calm = Math.abs(rise) < tolerance ? calm + 1 : 0;
                objectives.add(objective() + rise);
                best = next;
                pace = Math.min(1, RECOVERY * pace);
                return true;
            }
            // A step may also lose nothing because it has jumped across the top.
            if (Math.abs(rise) < tolerance && pace * promised < CALM_ROUNDS * tolerance) {
                calm = CALM_ROUNDS;
                break;
            }
        }
        shifts.move(0);
        stuck = calm < CALM_ROUNDS;
        return false;
    }

    /** What the last step that was planned promised, in nats; NaN if it broke down. */
    double promised() {
        return promised;
    }

    boolean isSettled() {
        return calm >= CALM_ROUNDS;
    }

    double objective() {
        return objectives.get(objectives.size() - 1);
    }

    /** At the start, and after each step. */
    List<Double> objectives() {
        return objectives;
    }

    Maximization best() {
        return best;
    }

    Cohort cohort() {
        return cohort;
    }
}

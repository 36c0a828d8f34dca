package org.example.repdens.core.training.likelihood;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

import org.example.repdens.core.Monitor;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.model.Frame;
import org.example.repdens.core.numeric.Parallel;

/**
 * Chooses the scale and the alignment by a race. Each is trained on the same groups, and scored by its evidence: the
 * probability that it gives each value, in the user's unit, having seen only those before it.
 */
final class Choice {
    /** Enough groups to tell the frames apart wherever it matters; fewer will do if they have so many values. */
    private static final int MOST_GROUPS = 250;
    private static final int LEAST_GROUPS = 80;
    private static final double ENOUGH_VALUES = 13_000;

    private static final int MOST_ROUNDS = 25;
    /** In nats; a lead this small is no reason for one frame over another. */
    private static final double TOLERANCE = 0.5;
    /** A frame is out when it lies further behind than it could gain in so many rounds at its recent pace. */
    private static final double ROUNDS_TO_CATCH_UP = 4;
    private static final int LEAST_ROUNDS = 2;
    /**
     * In nats, the prior's favour for an own level, and again for an own spread. The evidence charges for their wide
     * priors, which a new group does not pay; and without them, a group unlike the few that were seen has no place.
     * Between two bounds no group can lie far from the others, so there the evidence alone decides.
     */
    private static final double ALIGNMENT_FAVOUR = 5;

    private Choice() {
    }

    /**
     * One frame in the race.
     *
     * @param byLevels what a learnt law of the levels would add to its objective, which takes that law for normal
     */
    record Runner(Frame frame, Rounds rounds, double byLevels) {
        Runner withLevels() {
            return new Runner(frame, rounds, Levels.learn(rounds.cohort().ownLevels(IntStream.range(0,
                rounds.cohort().size()).toArray()), rounds.best().parameters().covariance()[0][0]).gain());
        }

        double score() {
            boolean bounded = Double.isFinite(frame.recording().highest() - frame.recording().lowest());
            return !Double.isFinite(rounds.objective()) ? Double.NEGATIVE_INFINITY
                : rounds.objective() + byLevels + (bounded ? 0 : ALIGNMENT_FAVOUR * frame.placement());
        }

        double hope() {
            List<Double> path = rounds.objectives();
            int steps = Math.min(LEAST_ROUNDS, path.size() - 1);
            return score() + (steps == 0 || rounds.isSettled() ? 0
                : ROUNDS_TO_CATCH_UP * (rounds.objective() - path.get(path.size() - 1 - steps)) / steps);
        }
    }

    /** How many of these groups the race is run on. */
    static int groupsNeeded(List<Sample> samples) {
        double size = samples.stream().mapToDouble(Sample::size).average().orElseThrow();
        return (int) Math.max(LEAST_GROUPS, Math.min(MOST_GROUPS, ENOUGH_VALUES / size));
    }

    /** The outlines are of all groups, and the samples a selection. */
    static Runner best(List<Outline> outlines, List<Sample> samples, int groups, Monitor monitor) {
        List<Runner> runners = new ArrayList<>(Parallel.map(outlines.size(), monitor, i -> {
            Outline outline = outlines.get(i);
            Basis basis = new Basis(outline);
            return new Runner(outline.frame(),
                new Rounds(Parameters.start(outline, basis, groups), new Cohort(samples, outline.frame(), monitor),
                    Shifts.none(basis), monitor), 0);
        }));
        Comparator<Runner> order = Comparator.comparingDouble(Runner::score);
        for (int round = 1; round <= MOST_ROUNDS && runners.size() > 1; round++) {
            monitor.report((double) round / MOST_ROUNDS, "Choosing the scale and the alignment");
            List<Runner> racing = runners;
            Parallel.map(runners.size(), monitor, i -> racing.get(i).rounds.advance(TOLERANCE));
            if (round == LEAST_ROUNDS) {
                runners = new ArrayList<>(Parallel.map(runners.size(), monitor, i -> racing.get(i).withLevels()));
            }
            Runner leader = Collections.max(runners, order);
            if (round >= LEAST_ROUNDS) {
                runners.removeIf(runner -> runner != leader && !(runner.hope() > leader.score()));
            }
        }
        return Collections.max(runners, order);
    }
}

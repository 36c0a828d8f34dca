package org.example.repdens.core.training;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

import org.example.repdens.core.InputException;
import org.example.repdens.core.Monitor;
import org.example.repdens.core.data.Grid;
import org.example.repdens.core.data.Group;
import org.example.repdens.core.data.Range;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.data.Scale;
import org.example.repdens.core.family.TrainingMethod;
import org.example.repdens.core.numeric.Parallel;
import org.example.repdens.core.text.Words;
import org.example.repdens.core.training.TrainingGroup.Use;
import org.example.repdens.core.training.likelihood.LikelihoodTraining;
import org.example.repdens.core.training.logspline.Logspline;
import org.example.repdens.core.training.pilot.Bandwidth;
import org.example.repdens.core.training.pilot.Fpca;
import org.example.repdens.core.training.pilot.Kde;
import org.example.repdens.core.training.shape.Learnt;

/** One run of training from the groups' values: chooses the range and the groups, and calls the method. */
final class SampleTraining {
    private static final double MARGIN = 0.1;
    private static final int FEW_GROUPS = 5;

    private final Training training;
    private final List<Group> groups;
    private final Range range;
    private final Roster roster = new Roster();
    private final List<Use> uses = new ArrayList<>();
    private final List<Long> sizes = new ArrayList<>();
    /** Of the groups that are used, on the working scale. */
    private final List<Sample> samples = new ArrayList<>();
    private OptionalDouble bandwidth = OptionalDouble.empty();

    SampleTraining(Training training, List<Group> groups) {
        this.training = training;
        this.groups = groups;
        range = range(training, groups);
    }

    static Range range(Training training, List<Group> groups) {
        double lowest = Double.POSITIVE_INFINITY;
        double highest = Double.NEGATIVE_INFINITY;
        for (Group group : groups) {
            Sample sample = group.sample().within(training.lower().orElse(-Double.MAX_VALUE),
                training.upper().orElse(Double.MAX_VALUE));
            if (sample.distinct() > 0 && training.scale() == Scale.LOG && sample.min() <= 0) {
                throw new InputException("Group " + Words.quoted(group.key().label()) + " has the value "
                    + Words.exact(sample.min()) + ", but the log scale needs values above zero. Use the linear scale, "
                    + "or set a lower bound to leave such values out.");
            }
            if (sample.distinct() > 0) {
                lowest = Math.min(lowest, sample.min());
                highest = Math.max(highest, sample.max());
            }
        }
        if (lowest > highest) {
            throw new InputException(training.lower().isPresent() || training.upper().isPresent()
                ? "No group has a value within the bounds that are set. Check the lower and upper bound."
                : "No group has a usable value to train on.");
        }
        if (lowest == highest) {
            throw new InputException("The groups do not differ: every value is " + Words.exact(lowest)
                + ". Check the value column.");
        }
        Scale scale = training.scale();
        double margin = MARGIN * (scale.toWorking(highest) - scale.toWorking(lowest));
        double lower = scale.toUser(scale.toWorking(lowest) - margin);
        return new Range(training.lower().orElse(lowest >= 0 ? Math.max(0, lower) : lower),
            training.upper().orElse(scale.toUser(scale.toWorking(highest) + margin)), scale);
    }

    TrainingResult run(Monitor monitor) {
        boolean byLikelihood = training.method() == TrainingMethod.LIKELIHOOD;
        select(byLikelihood ? 1 : training.minSize());
        Learnt learnt = byLikelihood
            ? LikelihoodTraining.learn(range.evenGrid(training.gridSize()), samples, training.maxComponents(), monitor)
            : learnFromPilots(monitor);
        for (int i = 0; i < groups.size(); i++) {
            roster.add(groups.get(i).key(), sizes.get(i), uses.get(i));
        }
        warnAboutGroups();
        return roster.finish(training, range, learnt, bandwidth);
    }

    private void select(int minSize) {
        long outside = 0;
        for (Group group : groups) {
            Sample sample = group.sample().within(range.lower(), range.upper());
            outside += group.sample().size() - sample.size();
            sizes.add(sample.size());
            uses.add(sample.size() == 0 ? Use.NO_VALUES : sample.size() < minSize ? Use.TOO_SMALL : Use.USED);
            if (sample.size() >= minSize) {
                samples.add(range.toWorking(sample));
            }
        }
        if (outside > 0) {
            roster.warn("Left out " + Words.count(outside, "value") + " outside the range " + range + ".");
        }
        if (samples.size() < 2) {
            throw new InputException("Training needs at least 2 groups with "
                + (minSize > 1 ? minSize + " or more values" : "values") + ", but there "
                + (samples.isEmpty() ? "are none. " : "is only 1. ") + (uses.contains(Use.TOO_SMALL)
                    ? "Lower the minimum group size, or train by likelihood, which uses groups of any size."
                    : "Check the group column."));
        }
        Sample first = samples.get(0);
        if (samples.stream().allMatch(sample -> Arrays.equals(sample.values(), first.values())
            && Arrays.equals(sample.counts(), first.counts()))) {
            throw new InputException("The training groups do not differ: all have the same values, so there are no "
                + "shapes to learn. Check the group and value columns.");
        }
    }

    private Learnt learnFromPilots(Monitor monitor) {
        Roster.checkRoomForPilots(samples.size(), training.gridSize());
        Grid grid = range.evenGrid(training.gridSize());
        boolean bySplines = training.method() == TrainingMethod.LOGSPLINE;
        List<Optional<double[]>> splines = Parallel.map(samples.size(), monitor.part(0, bySplines ? 0.7 : 0),
            "Fitting logsplines", i -> bySplines ? Logspline.logDensity(samples.get(i), grid) : Optional.empty());
        double reached = bySplines ? 0.7 : 0;
        if (splines.stream().anyMatch(Optional::isEmpty)) {
            bandwidth = OptionalDouble.of(training.bandwidth()
                .orElseGet(() -> Bandwidth.common(samples, grid, monitor.part(reached, reached + 0.1))));
            checkBandwidth(grid);
        }
        Kde kde = new Kde(grid, bandwidth.orElse(grid.length()));
        List<double[]> pilots = Parallel.map(samples.size(), monitor.part(reached + 0.1, 0.85), "Smoothing the groups",
            i -> splines.get(i).orElseGet(() -> kde.logDensity(samples.get(i))));
        int pilot = 0;
        for (int i = 0; i < uses.size() && bySplines; i++) {
            if (uses.get(i).isUsed() && splines.get(pilot++).isEmpty()) {
                uses.set(i, Use.USED_WITH_KDE);
            }
        }
        return Fpca.learn(grid, pilots, training.maxComponents(), monitor.part(0.85, 1));
    }

    private void checkBandwidth(Grid grid) {
        double spacing = grid.length() / (grid.size() - 1);
        if (bandwidth.getAsDouble() < spacing / 100) {
            throw new InputException("The bandwidth " + Words.number(bandwidth.getAsDouble()) + " is far below the "
                + "grid's spacing of " + Words.number(spacing) + ". Raise it, or leave it to be chosen.");
        }
        if (bandwidth.getAsDouble() < spacing) {
            roster.warn("The bandwidth " + Words.number(bandwidth.getAsDouble(), 3) + " is below the grid's spacing of "
                + Words.number(spacing, 3) + ", so the shapes are coarse. Use more grid points, a larger bandwidth or "
                + "the log scale, or train by likelihood.");
        }
    }

    private void warnAboutGroups() {
        List<String> small = roster.namesOf(Use.TOO_SMALL);
        if (!small.isEmpty()) {
            roster.warn("Left out " + Words.count(small.size(), "group") + " with fewer than " + training.minSize()
                + " values; trained on " + samples.size() + ".");
        }
        List<String> empty = roster.namesOf(Use.NO_VALUES);
        if (!empty.isEmpty()) {
            roster.warn("Left out " + Words.count(empty.size(), "group") + " without a usable value: "
                + Words.quotedList(empty) + ".");
        }
        List<String> smoothed = roster.namesOf(Use.USED_WITH_KDE);
        if (!smoothed.isEmpty()) {
            roster.warn("No logspline could be fitted to " + Words.count(smoothed.size(), "group")
                + ", which got a kernel density estimate instead: " + Words.quotedList(smoothed) + ".");
        }
        if (samples.size() < FEW_GROUPS) {
            roster.warn("Only " + samples.size() + " groups were trained on, which says little about how groups "
                + "differ. Treat the estimates and their intervals with care.");
        }
    }
}

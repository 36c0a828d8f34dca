package org.example.repdens.core.training;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

import org.example.repdens.core.InputException;
import org.example.repdens.core.Monitor;
import org.example.repdens.core.check.FamilyCheck;
import org.example.repdens.core.check.TrainingCheck;
import org.example.repdens.core.data.Grid;
import org.example.repdens.core.data.Group;
import org.example.repdens.core.data.Range;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.data.Scale;
import org.example.repdens.core.data.Traits;
import org.example.repdens.core.family.DensityFamily;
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
    /** Of the range: a kernel this wide has the spread of values that fill the range evenly. */
    private static final double WIDEST_BANDWIDTH = 0.29;
    private static final int FEW_GROUPS = 5;
    /** Of the progress bar; the rest is for the check. */
    private static final double PILOTS = 0.95;

    private final Training training;
    private final List<Group> groups;
    private final Roster roster = new Roster();
    private final List<Use> uses = new ArrayList<>();
    private final List<Long> sizes = new ArrayList<>();
    /** With their values within the bounds. */
    private final List<Group> used = new ArrayList<>();
    private OptionalDouble bandwidth = OptionalDouble.empty();

    SampleTraining(Training training, List<Group> groups) {
        this.training = training;
        this.groups = groups;
    }

    static Range range(Training training, List<Group> groups) {
        DoubleSummaryStatistics extremes = extremes(training, groups);
        checkVariety(training, extremes);
        double lowest = extremes.getMin();
        double highest = extremes.getMax();
        Scale scale = training.scale();
        double margin = MARGIN * (scale.toWorking(highest) - scale.toWorking(lowest));
        double lower = scale.toUser(scale.toWorking(lowest) - margin);
        double bound = training.lower().orElse(lowest >= 0 ? Math.max(0, lower) : lower);
        return new Range(scale == Scale.LOG && bound <= 0 ? lower : bound,
            training.upper().orElse(scale.toUser(scale.toWorking(highest) + margin)), scale);
    }

    /** Of the values within the bounds that the working scale holds. */
    private static DoubleSummaryStatistics extremes(Training training, List<Group> groups) {
        DoubleSummaryStatistics extremes = new DoubleSummaryStatistics();
        for (Group group : groups) {
            Sample sample = withinBounds(training, group.sample());
            checkLogarithms(training, group, sample);
            Sample held = training.scale() == Scale.LOG ? sample.located().within(Double.MIN_VALUE, Double.MAX_VALUE)
                : sample.located();
            if (held.distinct() > 0) {
                extremes.accept(held.min());
                extremes.accept(held.max());
            }
        }
        return extremes;
    }

    private static void checkVariety(Training training, DoubleSummaryStatistics extremes) {
        if (extremes.getCount() == 0) {
            throw new InputException(training.lower().isPresent() || training.upper().isPresent()
                ? "No group has a value within the bounds that are set. Check the lower and upper bound."
                : "No group has a usable value to train on.");
        }
        if (extremes.getMin() == extremes.getMax()) {
            throw new InputException("The groups do not differ: every value is " + Words.exact(extremes.getMin())
                + ". Check the value column.");
        }
    }

    /** Training by likelihood gives zeros a probability of their own. */
    private static void checkLogarithms(Training training, Group group, Sample sample) {
        boolean takesZeros = training.method() == TrainingMethod.LIKELIHOOD;
        if (training.scale() == Scale.LOG && !sample.ranges().isEmpty() && sample.ranges().from(0) < 0) {
            throw new InputException("Group " + Words.quoted(group.key().label()) + " has a range from "
                + Words.exact(sample.ranges().from(0)) + ", which the log scale cannot take. Use the linear scale.");
        }
        Sample below = sample.censoredBelow();
        boolean negativeLimit = below.distinct() > 0 && below.min() <= 0;
        if (training.scale() == Scale.LOG
            && (negativeLimit || sample.distinct() > 0 && (sample.min() < 0 || sample.min() == 0 && !takesZeros))) {
            throw new InputException("Group " + Words.quoted(group.key().label()) + " has the value "
                + (negativeLimit ? "<" + Words.exact(below.min()) : Words.exact(sample.min()))
                + ", which the log scale cannot take. Use the linear scale" + (takesZeros || sample.min() < 0 ? "."
                    : ", or train by likelihood, which takes zeros on the log scale too."));
        }
    }

    TrainingResult run(Monitor monitor) {
        if (training.method() == TrainingMethod.LIKELIHOOD) {
            return byLikelihood(monitor);
        }
        if (!training.spec().traits().isEmpty() || groups.stream().anyMatch(group -> group.sample().isCensored())) {
            throw new InputException("The published method cannot take "
                + (training.spec().traits().isEmpty() ? "censored values or ranges" : "covariates")
                + ". Train by likelihood.");
        }
        Range range = range(training, groups);
        select(training.minSize());
        Learnt learnt = learnFromPilots(range, monitor.part(0, PILOTS));
        enrol();
        TrainingResult result = roster.finish(training, range, learnt, bandwidth);
        DensityFamily family = result.family();
        FamilyCheck check = new TrainingCheck(used, monitor).of(family, true, monitor.part(PILOTS, 1));
        return new TrainingResult(family.checked(family.provenance(), check), result.groups(), result.warnings());
    }

    private TrainingResult byLikelihood(Monitor monitor) {
        select(1);
        CheckedTraining.Result checked = CheckedTraining.learn(LikelihoodTraining::learn, training, used, monitor);
        enrol();
        checked.learnt().warnings().forEach(roster::warn);
        TrainingResult result = roster.finish(checked.learnt().scores(), bandwidth,
            provenance -> checked.family().checked(provenance, checked.check()));
        List<String> notes = new ArrayList<>(PredictiveFamilies.notes(training, result.family()));
        if (checked.isAlternative()) {
            notes.add("Another choice seemed better at first, but failed the check against the table.");
        }
        return new TrainingResult(result.family(), result.groups(), result.warnings(), notes);
    }

    private void enrol() {
        for (int i = 0; i < groups.size(); i++) {
            Map<String, Double> place = new HashMap<>(groups.get(i).traits().numbers());
            place.keySet().retainAll(training.coordinates());
            roster.add(groups.get(i).key(), sizes.get(i), uses.get(i), new Traits(place, Map.of()));
        }
        warnAboutGroups();
    }

    private void select(int minSize) {
        long outside = 0;
        for (Group group : groups) {
            Sample sample = withinBounds(training, group.sample());
            checkLogarithms(training, group, sample);
            outside += group.sample().size() - sample.size();
            sizes.add(sample.size());
            uses.add(sample.size() == 0 ? Use.NO_VALUES : sample.size() < minSize ? Use.TOO_SMALL : Use.USED);
            if (sample.size() >= minSize) {
                used.add(new Group(group.key(), sample, group.traits()));
            }
        }
        List<Sample> samples = used.stream().map(Group::sample).toList();
        if (samples.stream().noneMatch(Sample::isCensored)) {
            checkVariety(training, extremes(training, groups));
        }
        if (outside > 0) {
            roster.warn("Left out " + Words.count(outside, "value") + " outside the bounds that are set.");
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
            && Arrays.equals(sample.counts(), first.counts()) && !sample.isCensored())) {
            throw new InputException("The training groups do not differ: all have the same values, so there are no "
                + "shapes to learn. Check the group and value columns.");
        }
    }

    private static Sample withinBounds(Training training, Sample sample) {
        Sample within = sample.within(training.lower().orElse(-Double.MAX_VALUE),
            training.upper().orElse(Double.MAX_VALUE));
        return within == sample ? sample : within.withCensoredOf(sample);
    }

    private Learnt learnFromPilots(Range range, Monitor monitor) {
        List<Sample> samples = used.stream().map(group -> range.toWorking(group.sample())).toList();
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
        if (bandwidth.getAsDouble() > WIDEST_BANDWIDTH * grid.length()) {
            roster.warn("The bandwidth " + Words.number(bandwidth.getAsDouble(), 3) + " smooths away the shapes, as "
                + "the range is only " + Words.number(grid.length(), 3) + " long"
                + (training.scale() == Scale.LOG ? " in natural logarithms" : "")
                + ". Lower it, or leave it to be chosen.");
        }
    }

    private void warnAboutGroups() {
        List<String> small = roster.namesOf(Use.TOO_SMALL);
        if (!small.isEmpty()) {
            roster.warn("Left out " + Words.count(small.size(), "group") + " with fewer than " + training.minSize()
                + " values; trained on " + used.size() + ".");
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
        if (used.size() < FEW_GROUPS) {
            roster.warn("Only " + used.size() + " groups were trained on, which says little about how groups "
                + "differ. Treat the estimates and their intervals with care.");
        }
    }
}

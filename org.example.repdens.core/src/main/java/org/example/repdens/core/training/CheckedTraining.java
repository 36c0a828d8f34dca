package org.example.repdens.core.training;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;

import org.example.repdens.core.Monitor;
import org.example.repdens.core.check.FamilyCheck;
import org.example.repdens.core.check.TrainingCheck;
import org.example.repdens.core.data.Group;
import org.example.repdens.core.data.Scale;
import org.example.repdens.core.family.Alignment;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.family.Provenance;
import org.example.repdens.core.training.likelihood.LikelihoodTraining;

/** Trains by likelihood and checks the family. If it fails, a scale or an alignment that passes is preferred. */
final class CheckedTraining {
    /** Of the progress bar; most tables pass at once. */
    private static final double LEARNT = 0.9;
    private static final double CHECKED = 0.93;

    private final Training training;
    private final List<Group> groups;
    private final TrainingCheck table;
    private final Learner learner;

    /** As {@link LikelihoodTraining#learn}. */
    @FunctionalInterface
    interface Learner {
        LikelihoodTraining.Result learn(Training training, List<Group> groups, Monitor monitor);
    }

    /**
     * What was learnt, and how it fared.
     *
     * @param family with no provenance
     * @param isAlternative whether the choice with the highest evidence failed, and lost to this one
     */
    record Result(LikelihoodTraining.Result learnt, DensityFamily family, FamilyCheck check, boolean isAlternative) { }

    private CheckedTraining(Learner learner, Training training, List<Group> groups, Monitor monitor) {
        this.learner = learner;
        this.training = training;
        this.groups = groups;
        table = new TrainingCheck(groups, monitor);
    }

    static Result learn(Learner learner, Training training, List<Group> groups, Monitor monitor) {
        LikelihoodTraining.Result learnt = learner.learn(training, groups, monitor.part(0, LEARNT));
        CheckedTraining checked = new CheckedTraining(learner, training, groups, monitor);
        Result first = checked.check(learnt, false, monitor.part(LEARNT, CHECKED));
        Result result = checked.mayBeMended(first.check)
            ? checked.firstThatPasses(first.family, monitor.part(CHECKED, 1)).orElse(first) : first;
        monitor.report(1, "Checking the family");
        return result;
    }

    private Result check(LikelihoodTraining.Result learnt, boolean isAlternative, Monitor monitor) {
        DensityFamily family = PredictiveFamilies.of(training, learnt,
            new Provenance(0, 0, OptionalDouble.empty(), List.of()));
        return new Result(learnt, family, table.of(family, learnt.settled(), monitor), isAlternative);
    }

    /** No scale or alignment gives one value the share that it lacks. */
    private boolean mayBeMended(FamilyCheck check) {
        return !check.passed() && check.findings().stream().noneMatch(table::isAtPile);
    }

    private Optional<Result> firstThatPasses(DensityFamily failed, Monitor monitor) {
        List<Training> alternatives = alternatives(failed);
        for (int i = 0; i < alternatives.size(); i++) {
            Monitor part = monitor.part((double) i / alternatives.size(), (i + 1.0) / alternatives.size());
            Training alternative = alternatives.get(i);
            // A large table is only trained again if a trial on the checked groups is promising.
            boolean promising = table.selection().size() == groups.size()
                || ifPasses(alternative, table.selection(), part.part(0, 0.5)).isPresent();
            Optional<Result> passed = promising ? ifPasses(alternative, groups, part.part(0.5, 1)) : Optional.empty();
            if (passed.isPresent()) {
                return passed;
            }
        }
        return Optional.empty();
    }

    private Optional<Result> ifPasses(Training alternative, List<Group> some, Monitor monitor) {
        try {
            return Optional.of(check(learner.learn(alternative, some, monitor.part(0, LEARNT)), true,
                monitor.part(LEARNT, 1))).filter(result -> result.check.passed());
        } catch (CancellationException e) {
            throw e;
        } catch (RuntimeException e) {
            // The values do not allow this choice, or it broke down; the first one still stands.
            return Optional.empty();
        }
    }

    /** The few that differ from the failed choice in one of the two things, where the user has left it open. */
    private List<Training> alternatives(DensityFamily failed) {
        List<Training> alternatives = new ArrayList<>();
        Training same = training.withScale(failed.spec().scale()).withAlignment(failed.alignment());
        for (int i = Alignment.values().length - 1; i >= 0 && training.alignment().isEmpty(); i--) {
            if (Alignment.values()[i] != failed.alignment()) {
                alternatives.add(same.withAlignment(Alignment.values()[i]));
            }
        }
        for (Scale scale : Scale.values()) {
            if (training.choosesScale() && scale != failed.spec().scale()
                && (scale != Scale.LOG || failed.lowestPossible() >= 0 && failed.highestPossible() > 0)) {
                alternatives.add(same.withScale(scale));
            }
        }
        return alternatives;
    }
}

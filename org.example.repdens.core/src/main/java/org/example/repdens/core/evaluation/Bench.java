package org.example.repdens.core.evaluation;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

import org.example.repdens.core.Monitor;
import org.example.repdens.core.data.Group;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.evaluation.rival.Forecaster;
import org.example.repdens.core.numeric.Parallel;

/** The tested groups, on which estimators are scored, and the scores so far. */
final class Bench {
    /** Each value that is left out costs a fit, so of a larger group only so many are. */
    private static final int MOST_LEFT_OUT = 75;
    /** The sensitivity compares five trainings on the same values, and needs fewer of them. */
    private static final int MOST_LEFT_OUT_IN_FOLD = 10;
    /** Where covariates vary within groups, each held-out row costs a forecast, and a fit costs several times more. */
    private static final int MOST_ROWS = 1000;
    private static final int MOST_ROWS_IN_FOLD = 3;
    private static final int MOST_LATER = 200;

    private final List<Trial> trials;
    private final List<Trial> foldTrials;
    private final Scoring scoring;
    private final Scores scores;

    /** @param later in a split by time, each tested group's values that are to be foretold; else none */
    Bench(List<Group> tested, List<Sample> later, EvaluationOptions options, Scoring scoring) {
        this.scoring = scoring;
        // Not the split's stream, whose draws have chosen these groups.
        Random random = new Random(~options.seed());
        OptionalInt shown = options.fitSize();
        trials = !later.isEmpty() ? IntStream.range(0, tested.size())
            .mapToObj(i -> Trial.foretelling(tested.get(i), later.get(i)).limited(MOST_LATER, random)).toList()
            : tested.stream().map(group -> shown.isPresent()
            ? Trial.showing(group, shown.getAsInt(), random).limited(MOST_ROWS, random)
            : Trial.leavingOneOut(group, MOST_LEFT_OUT, random)).toList();
        foldTrials = shown.isPresent() || !later.isEmpty() ? trials.stream()
            .map(trial -> trial.limited(later.isEmpty() ? MOST_LEFT_OUT : MOST_LEFT_OUT_IN_FOLD, random)).toList()
            : tested.stream().map(group -> Trial.leavingOneOut(group, MOST_LEFT_OUT_IN_FOLD, random)
                .limited(MOST_ROWS_IN_FOLD, random)).toList();
        scores = new Scores(scoring, trials.stream().mapToLong(Trial::size).toArray(),
            trials.stream().mapToLong(Trial::scored).toArray());
    }

    void score(Map<Estimator, Forecaster> estimators, Monitor monitor) {
        run(estimators, trials, scores::put, monitor);
    }

    /** For estimators that were trained without one fold. */
    void scoreFold(Map<Estimator, Forecaster> estimators, Monitor monitor) {
        run(estimators, foldTrials, scores::addFold, monitor);
    }

    private void run(Map<Estimator, Forecaster> estimators, List<Trial> tests,
        BiConsumer<Estimator, List<Result>> sink, Monitor monitor) {
        List<Estimator> order = estimators.keySet().stream().sorted().toList();
        for (int i = 0; i < order.size(); i++) {
            Estimator estimator = order.get(i);
            Monitor part = monitor.part((double) i / order.size(), (i + 1.0) / order.size());
            sink.accept(estimator, Parallel.map(tests.size(), part, "Testing: " + estimator.label(),
                group -> tests.get(group).run(estimators.get(estimator), scoring, monitor)));
        }
    }

    Scores scores() {
        return scores;
    }
}

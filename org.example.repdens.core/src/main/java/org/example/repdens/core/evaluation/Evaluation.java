package org.example.repdens.core.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

import org.example.repdens.core.InputException;
import org.example.repdens.core.Monitor;
import org.example.repdens.core.data.Grid;
import org.example.repdens.core.data.Group;
import org.example.repdens.core.data.Range;
import org.example.repdens.core.family.TrainingMethod;
import org.example.repdens.core.fitting.Fitting;
import org.example.repdens.core.fitting.Method;
import org.example.repdens.core.numeric.Parallel;
import org.example.repdens.core.training.Training;
import org.example.repdens.core.training.TrainingResult;

/** One run of an evaluation: trains both ways, and scores every estimator on every tested group. */
final class Evaluation {
    private static final Map<Method, Estimator> CHOSEN =
        Map.of(Method.MLE, Estimator.MLE, Method.MAP, Estimator.MAP, Method.BLUP, Estimator.BLUP);
    private static final Map<Method, Estimator> PAPER =
        Map.of(Method.MLE, Estimator.PAPER_MLE, Method.MAP, Estimator.PAPER_MAP, Method.BLUP, Estimator.PAPER_BLUP);
    private static final Map<Method, Estimator> LIKELIHOOD = Map.of(Method.MAP, Estimator.LIKELIHOOD_MAP);

    private final Training training;
    private final Range range;
    private final Split split;
    private final boolean positive;
    private final int folds;
    private final Scores scores;
    private final List<String> warnings;

    /** The groups' values lie within the bounds that are set. */
    Evaluation(List<Group> groups, Training settings, EvaluationOptions options) {
        // One range for all trainings, and one that holds the tested values, keeps the results comparable.
        range = settings.rangeOf(groups);
        training = settings.withLower(range.lower()).withUpper(range.upper()).withMinSize(1);
        split = new Split(groups, settings.minSize(), options);
        positive = groups.stream().allMatch(group -> group.sample().distinct() == 0 || group.sample().min() > 0);
        scores = new Scores(split.tested().stream().mapToLong(tested -> tested.sample().size()).toArray());
        warnings = new ArrayList<>(split.warnings());
        folds = options.sensitivity() && split.training().size() >= Split.FOLDS ? Split.FOLDS : 0;
        if (options.sensitivity() && folds == 0) {
            warnings.add("There is no sensitivity, because it needs " + Split.FOLDS + " or more training groups.");
        }
    }

    Scores run(Monitor monitor) {
        scoreWay(training, CHOSEN, monitor.part(0, 0.45), "");
        boolean byLikelihood = training.method() == TrainingMethod.LIKELIHOOD;
        Training other = training.withMethod(byLikelihood ? TrainingMethod.KDE : TrainingMethod.LIKELIHOOD);
        String context = "Training by " + other.method().description() + ", for comparison";
        try {
            scoreWay(other, byLikelihood ? PAPER : LIKELIHOOD, monitor.part(0.45, 0.75), context + ": ");
        } catch (InputException e) {
            warnings.add(context + ", failed and is left out: " + e.getMessage());
        }
        Grid grid = range.evenGrid(training.gridSize());
        scoreRival(Estimator.KDE, CrossEntropy.ownKde(range, grid, monitor), monitor.part(0.75, 0.88));
        scoreRival(Estimator.POOLED, CrossEntropy.pooled(split.training(), range, grid), monitor.part(0.88, 0.89));
        if (positive) {
            scoreRival(Estimator.GAMMA, CrossEntropy.gamma(monitor), monitor.part(0.89, 0.9));
            scoreRival(Estimator.GEV, CrossEntropy.gev(monitor), monitor.part(0.9, 1));
        }
        return scores;
    }

    private void scoreWay(Training way, Map<Method, Estimator> estimators, Monitor monitor, String context) {
        double share = 1.0 / (folds + 1);
        scoreFamily(way, split.training(), estimators, scores::put, monitor.part(0, share))
            .forEach(warning -> warnings.add(context + warning));
        try {
            for (int fold = 0; fold < folds; fold++) {
                scoreFamily(way, split.trainingWithout(fold), estimators, scores::addFold,
                    monitor.part((fold + 1) * share, (fold + 2) * share));
            }
        } catch (InputException e) {
            warnings.add(context + "There is no sensitivity, because training without a fifth of the groups failed: "
                + e.getMessage());
        }
    }

    /** Gives the warnings of the training. */
    private List<String> scoreFamily(Training way, List<Group> groups, Map<Method, Estimator> estimators,
        BiConsumer<Estimator, double[]> sink, Monitor monitor) {
        TrainingResult trained = way.run(groups, monitor.part(0, 0.5));
        Fitting fitting = Fitting.of(trained.family());
        List<Method> methods = estimators.keySet().stream().sorted().toList();
        double share = 0.5 / methods.size();
        for (int i = 0; i < methods.size(); i++) {
            Estimator estimator = estimators.get(methods.get(i));
            sink.accept(estimator, score(estimator, CrossEntropy.inFamily(fitting.withMethod(methods.get(i))),
                monitor.part(0.5 + i * share, 0.5 + (i + 1) * share)));
        }
        return trained.warnings();
    }

    private void scoreRival(Estimator estimator, CrossEntropy crossEntropy, Monitor monitor) {
        scores.put(estimator, score(estimator, crossEntropy, monitor));
    }

    private double[] score(Estimator estimator, CrossEntropy crossEntropy, Monitor monitor) {
        return Parallel.map(split.tested().size(), monitor, "Testing: " + estimator.label(),
            i -> crossEntropy.of(split.tested().get(i).sample())).stream().mapToDouble(Double::doubleValue).toArray();
    }

    Split split() {
        return split;
    }

    List<String> warnings() {
        return warnings;
    }
}

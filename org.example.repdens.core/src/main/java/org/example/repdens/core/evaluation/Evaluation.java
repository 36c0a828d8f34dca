package org.example.repdens.core.evaluation;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

import org.example.repdens.core.InputException;
import org.example.repdens.core.Monitor;
import org.example.repdens.core.data.Grid;
import org.example.repdens.core.data.Group;
import org.example.repdens.core.data.Range;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.data.Scale;
import org.example.repdens.core.data.Traits;
import org.example.repdens.core.evaluation.rival.FamilyForecast;
import org.example.repdens.core.evaluation.rival.Forecast;
import org.example.repdens.core.evaluation.rival.Forecaster;
import org.example.repdens.core.evaluation.rival.GammaFit;
import org.example.repdens.core.evaluation.rival.GevFit;
import org.example.repdens.core.evaluation.rival.GridForecast;
import org.example.repdens.core.evaluation.rival.IndexFlood;
import org.example.repdens.core.evaluation.rival.MixedModel;
import org.example.repdens.core.evaluation.rival.MixedRegression;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.family.TrainingMethod;
import org.example.repdens.core.fitting.Fitting;
import org.example.repdens.core.fitting.Method;
import org.example.repdens.core.training.Training;
import org.example.repdens.core.training.TrainingResult;

/** One run of an evaluation: trains every estimator that can take the data, and scores it on the tested groups. */
final class Evaluation {
    private static final Map<Estimator, Method> CHOSEN = Map.of(Estimator.PREDICTIVE, Method.PREDICTIVE,
        Estimator.MLE, Method.MLE, Estimator.MAP, Method.MAP, Estimator.BLUP, Method.BLUP);
    private static final Map<Estimator, Method> PAPER =
        Map.of(Estimator.PAPER_MLE, Method.MLE, Estimator.PAPER_MAP, Method.MAP, Estimator.PAPER_BLUP, Method.BLUP);
    private static final Map<Estimator, Method> LIKELIHOOD =
        Map.of(Estimator.LIKELIHOOD_PREDICTIVE, Method.PREDICTIVE, Estimator.LIKELIHOOD_MAP, Method.MAP);
    private static final String BY_LIKELIHOOD = "Training by likelihood, for comparison";

    private final Training settings;
    private final Split split;
    private final int folds;
    private final List<String> warnings;
    private final Training likelihood;
    /** Empty if it is only for comparison, and has failed. */
    private final Optional<DensityFamily> likelihoodFamily;
    private final Footing footing;
    private final boolean censored;
    private final boolean ranged;
    private final Eligibility eligibility;
    private final Bench bench;

    /** Trains by likelihood, which finds the scale, zeros and steps for all. The values lie within the bounds. */
    Evaluation(List<Group> groups, String column, Training settings, EvaluationOptions options, Monitor monitor) {
        this.settings = settings;
        split = new Split(groups, settings.minSize(), options, settings.spec().time());
        warnings = new ArrayList<>(split.warnings());
        folds = options.sensitivity() && split.training().size() >= Split.FOLDS ? Split.FOLDS : 0;
        if (options.sensitivity() && folds == 0) {
            warnings.add("There is no sensitivity, because it needs " + Split.FOLDS + " or more training groups.");
        }
        Training free = settings.withMethod(TrainingMethod.LIKELIHOOD);
        // Training on the whole table would see a negative value that only a tested group has.
        likelihood = free.choosesScale() && Footing.values(groups).anyMatch(value -> value < 0)
            ? free.withScale(Scale.LINEAR) : free;
        likelihoodFamily = isByLikelihood() ? Optional.of(train(likelihood, "", monitor))
            : attempt(BY_LIKELIHOOD, () -> train(likelihood, BY_LIKELIHOOD + ": ", monitor));
        footing = new Footing(groups, settings, likelihoodFamily,
            isByLikelihood() ? likelihoodFamily.orElseThrow().spec().scale() : settings.scale());
        censored = groups.stream().anyMatch(group -> group.sample().isCensored());
        ranged = groups.stream().anyMatch(group -> !group.sample().ranges().isEmpty());
        eligibility = new Eligibility(censored, footing.isPositive(), options.fitSize());
        bench = new Bench(split.tested().stream().map(tested -> new Group(groups.get(tested.index()).key(),
            tested.sample(), groups.get(tested.index()).traits())).toList(),
            split.tested().stream().flatMap(tested -> tested.later().stream()).toList(), options,
            footing.scoring(column, options.tail(), censored, likelihoodFamily.flatMap(DensityFamily::rows)
                .filter(rows -> !rows.effects().terms().isEmpty()).isPresent()).since(split.since()));
    }

    private boolean isByLikelihood() {
        return settings.method() == TrainingMethod.LIKELIHOOD;
    }

    Scores run(Monitor monitor) {
        if (isByLikelihood()) {
            DensityFamily family = likelihoodFamily.orElseThrow();
            score(family, settled(family), CHOSEN, monitor.part(0, 0.5));
            if (!settings.spec().traits().isEmpty()) {
                // The scale and alignment that suit an ordinary row need not suit all rows together.
                Training same = family.rows().isPresent() ? likelihood : settled(family);
                scoreWithout(Estimator.NO_COVARIATES, same.withoutCovariates(), monitor.part(0.5, 0.55));
            }
            if (settings.time().isPresent()) {
                scoreWithout(Estimator.NO_TIME, likelihood.withoutTime(), monitor.part(0.55, 0.6));
            }
            if (PAPER.keySet().stream().filter(eligibility::admits).count() > 0) {
                String context = "Training by " + TrainingMethod.KDE.description() + ", for comparison";
                Supplier<Training> paper = () -> bounded(settings.withoutCovariates().withoutTime()
                    .withMethod(TrainingMethod.KDE));
                attempt(context, () -> train(paper.get(), context + ": ", monitor.part(0.6, 0.62)))
                    .ifPresent(other -> score(other, paper.get(), PAPER, monitor.part(0.62, 0.8)));
            }
        } else {
            Training paper = bounded(settings);
            score(train(paper, "", monitor.part(0, 0.05)), paper, CHOSEN, monitor.part(0.05, 0.4));
            likelihoodFamily.ifPresent(other -> score(other, settled(other), LIKELIHOOD, monitor.part(0.4, 0.8)));
        }
        bench.score(rivals(monitor), monitor.part(0.8, 1));
        warnings.addAll(eligibility.refusals());
        if (censored) {
            warnings.add("Misses and quantile scores count only the distance between a group's censoring limits"
                + (ranged ? ", and between the middles of its ranges." : "."));
        }
        return bench.scores();
    }

    private void scoreWithout(Estimator estimator, Training less, Monitor monitor) {
        attempt("Training " + estimator.label().toLowerCase(Locale.ROOT) + ", for comparison",
            () -> less.run(split.training(), monitor.part(0, 0.5)).family()).ifPresent(plain -> bench.score(
                forecasters(plain, Map.of(estimator, Method.AUTOMATIC), split.training()), monitor.part(0.5, 1)));
    }

    /** Further trainings keep what the first one chose. */
    private Training settled(DensityFamily family) {
        return likelihood.withScale(family.spec().scale()).withAlignment(family.alignment());
    }

    private Training bounded(Training paper) {
        Range range = footing.range();
        return paper.withLower(range.lower()).withUpper(range.upper()).withScale(range.scale()).withMinSize(1);
    }

    private DensityFamily train(Training way, String context, Monitor monitor) {
        TrainingResult trained = run(way, split.training(), monitor);
        trained.warnings().forEach(warning -> warnings.add(context + warning));
        return trained.family();
    }

    private TrainingResult run(Training way, List<Group> groups, Monitor monitor) {
        return way.run(way.method() == TrainingMethod.LIKELIHOOD ? groups : footing.continuous(groups), monitor);
    }

    private <T> Optional<T> attempt(String what, Supplier<T> work) {
        try {
            return Optional.of(work.get());
        } catch (InputException e) {
            warnings.add(what + ", failed and is left out: " + e.getMessage());
            return Optional.empty();
        }
    }

    /** Scores the fits in a family, and in those that the same training gives without each fold. */
    private void score(DensityFamily family, Training way, Map<Estimator, Method> methods, Monitor monitor) {
        double share = 1.0 / (folds + 1);
        bench.score(forecasters(family, methods, split.training()), monitor.part(0, share));
        // Fits cost several times more where covariates vary within groups, so only the default has a sensitivity.
        Map<Estimator, Method> again = new EnumMap<>(methods);
        again.values().removeIf(method -> family.rows().isPresent() && method != Method.PREDICTIVE);
        try {
            for (int fold = 0; fold < folds; fold++) {
                Monitor part = monitor.part((fold + 1) * share, (fold + 2) * share);
                List<Group> groups = split.trainingWithout(fold);
                bench.scoreFold(forecasters(run(way, groups, part.part(0, 0.5)).family(), again, groups),
                    part.part(0.5, 1));
            }
        } catch (InputException e) {
            warnings.add("There is no sensitivity for training by " + way.method().description() + ", because it "
                + "failed without a fifth of the groups: " + e.getMessage());
        }
    }

    private Map<Estimator, Forecaster> forecasters(DensityFamily family, Map<Estimator, Method> methods,
        List<Group> training) {
        Fitting fitting = Fitting.of(family);
        Map<Estimator, Forecaster> forecasters = new EnumMap<>(Estimator.class);
        methods.forEach((estimator, method) -> {
            if (fitting.offers(method) && eligibility.admits(estimator)) {
                Forecaster own = FamilyForecast.by(fitting.withMethod(method));
                forecasters.put(estimator, family.model().hasTails() ? own : footing.lift(own, training));
            }
        });
        return forecasters;
    }

    private Map<Estimator, Forecaster> rivals(Monitor monitor) {
        List<Sample> samples = footing.continuous(split.training()).stream().map(Group::sample).toList();
        Supplier<Grid> grid = () -> footing.range().evenGrid(settings.gridSize());
        Map<Estimator, Supplier<Forecaster>> makers = new EnumMap<>(Map.of(
            Estimator.KDE, () -> GridForecast.ownKde(footing.range(), grid.get()),
            Estimator.POOLED, () -> GridForecast.pooled(samples, footing.range(), grid.get()),
            Estimator.MIXED_MODEL, () -> MixedModel.train(samples, footing.scale(), footing.step(), monitor),
            Estimator.INDEX_FLOOD, () -> IndexFlood.train(samples),
            Estimator.GAMMA, () -> (sample, traits) -> GammaFit.of(sample),
            Estimator.GEV, () -> (sample, traits) -> GevFit.of(sample)));
        if (!settings.spec().traits().isEmpty()) {
            makers.put(Estimator.MIXED_REGRESSION, () -> MixedRegression.train(footing.continuous(split.training()),
                settings.spec(), footing.scale(), monitor));
        }
        Map<Estimator, Forecaster> rivals = new EnumMap<>(Estimator.class);
        // A logspline cannot take censored values, but the family's estimate for an unknown group has learnt from them.
        likelihoodFamily.filter(family -> censored).ifPresent(family -> {
            Optional<Forecast> forAll = Optional.of(new FamilyForecast(Fitting.of(family).ofNewGroup(Traits.NONE)));
            rivals.put(Estimator.POOLED, (sample, traits) -> forAll);
            makers.remove(Estimator.POOLED);
        });
        makers.forEach((estimator, maker) -> {
            if (eligibility.admits(estimator)) {
                attempt("Training " + estimator.phrase() + ", for comparison", maker)
                    .ifPresent(rival -> rivals.put(estimator, footing.lift(rival, split.training())));
            }
        });
        return rivals;
    }

    Split split() {
        return split;
    }

    List<String> warnings() {
        return warnings;
    }
}

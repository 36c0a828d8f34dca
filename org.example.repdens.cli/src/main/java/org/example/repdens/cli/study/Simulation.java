package org.example.repdens.cli.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.stat.StatUtils;
import org.example.repdens.core.Monitor;
import org.example.repdens.core.data.Grid;
import org.example.repdens.core.data.Group;
import org.example.repdens.core.data.GroupKey;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.data.Scale;
import org.example.repdens.core.family.Alignment;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.family.TrainingMethod;
import org.example.repdens.core.fitting.FittedDensity;
import org.example.repdens.core.fitting.Fitter;
import org.example.repdens.core.fitting.Fitting;
import org.example.repdens.core.fitting.Method;
import org.example.repdens.core.table.Column;
import org.example.repdens.core.table.Layout;
import org.example.repdens.core.table.RowSink;
import org.example.repdens.core.table.Value;
import org.example.repdens.core.training.GivenDensity;
import org.example.repdens.core.training.Training;

/** The paper's section 3: the mean Kullback-Leibler divergence of each estimator on simulated groups. */
public final class Simulation {
    private static final int TRAINING_GROUPS = 50;
    private static final int TESTED_GROUPS = 100;
    private static final String RPP = "rpp";

    private final Scenario scenario;
    private final Grid grid;
    private final StudyPlan plan;
    /** The parametric baseline is first. */
    private final List<Rival> rivals;

    /** A simulated group. */
    private record Drawn(TrueDensity truth, Sample sample) { }

    /** Means over the tested groups of one repeat; NaN where the estimator has no components, or never needs KDE. */
    private record Outcome(double divergence, double components, double byKde) { }

    public Simulation(Scenario scenario, StudyPlan plan) {
        this.scenario = scenario;
        grid = scenario.grid();
        rivals = Stream.concat(scenario.parametricRivals().stream(), Stream.of(Rival.kde(grid))).toList();
        this.plan = scenario == Scenario.MIXTURE
            ? plan.orElse(List.of(25, 50, 100, 200, 500), List.of(TrainingMethod.LOGSPLINE))
            : plan.orElse(List.of(10, 50), List.of(TrainingMethod.KDE, TrainingMethod.GIVEN));
    }

    public static Layout layout() {
        List<Column> columns = new ArrayList<>(List.of(Column.text("study")));
        columns.addAll(Case.COLUMNS);
        Stream.of("mean_kl", "mean_kl_se", "median_kl", "over_parametric", "over_parametric_se", "over_kde",
            "over_kde_se", "mean_components", "mean_components_se", "share_by_kde")
            .map(Column::number).forEach(columns::add);
        return new Layout(List.of(), columns);
    }

    public <C> void run(RowSink<C> sink, Monitor monitor) {
        String study = StudyPlan.word(scenario);
        List<Map<Case, Outcome>> repeats = plan.repeat(monitor, study, this::once);
        for (Case subject : repeats.get(0).keySet()) {
            double[] losses = byRepeat(repeats, subject, Outcome::divergence);
            List<Value> row = new ArrayList<>(List.of(Value.of(study)));
            row.addAll(subject.cells());
            row.addAll(Estimate.mean(losses).cells());
            row.add(Value.of(StatUtils.percentile(losses, 50)));
            for (String rival : List.of(rivals.get(0).name(), Rival.KDE)) {
                double[] theirs = byRepeat(repeats, Case.rival(subject.size(), rival), Outcome::divergence);
                row.addAll(Estimate.ratio(losses, theirs).cells());
            }
            row.addAll(Estimate.mean(byRepeat(repeats, subject, Outcome::components)).cells());
            row.add(Value.of(StatUtils.mean(byRepeat(repeats, subject, Outcome::byKde))));
            sink.add(List.of(), row);
        }
    }

    private static double[] byRepeat(List<Map<Case, Outcome>> repeats, Case subject, ToDoubleFunction<Outcome> figure) {
        return repeats.stream().map(repeat -> repeat.get(subject)).mapToDouble(figure).toArray();
    }

    private Map<Case, Outcome> once(int repeat) {
        List<Drawn> training = draw(TRAINING_GROUPS, scenario == Scenario.MIXTURE ? 50 : 200, plan.random(repeat, 0));
        Map<TrainingMethod, Fitting> fittings = new LinkedHashMap<>();
        plan.ways().forEach(way -> fittings.put(way, Fitting.of(train(way, training))));
        Map<Case, Outcome> outcomes = new LinkedHashMap<>();
        for (int size : plan.sizes()) {
            List<Drawn> tested = draw(TESTED_GROUPS, size, plan.random(repeat, size));
            fittings.forEach((way, fitting) -> Case.methods(fitting.family()).forEach(method ->
                outcomes.put(Case.ours(size, way, method), inFamily(fitting.withMethod(method).newFitter(), tested))));
            rivals.forEach(rival -> outcomes.put(Case.rival(size, rival.name()), alone(rival, tested)));
            for (Smoother smoother : Smoother.values()) {
                outcomes.put(Case.rival(size, StudyPlan.word(smoother)), smoothed(smoother, tested));
            }
            outcomes.put(Case.rival(size, RPP), asPointProcesses(tested));
        }
        return outcomes;
    }

    private List<Drawn> draw(int groups, int size, RandomGenerator random) {
        return Stream.generate(() -> scenario.draw(random)).limit(groups)
            .map(truth -> new Drawn(truth, truth.draw(size, random))).toList();
    }

    private DensityFamily train(TrainingMethod way, List<Drawn> drawn) {
        Training training = training(way);
        List<Group> groups = groups(drawn);
        if (way != TrainingMethod.GIVEN) {
            return training.run(groups, StudyPlan.ONE_THREAD).family();
        }
        return training.runOnDensities(IntStream.range(0, drawn.size())
            .mapToObj(i -> GivenDensity.of(groups.get(i).key(), grid.points(), drawn.get(i).truth().density()))
            .toList(), StudyPlan.ONE_THREAD).family();
    }

    private Training training(TrainingMethod way) {
        return Training.defaults().withMethod(way).withLower(grid.lower()).withUpper(grid.upper())
            .withGridSize(grid.size());
    }

    private static List<Group> groups(List<Drawn> drawn) {
        return IntStream.range(0, drawn.size())
            .mapToObj(i -> new Group(GroupKey.of(Integer.toString(i)), drawn.get(i).sample())).toList();
    }

    /**
     * Repeated point processes have a mean and a few components of the log intensity. Given the groups' sizes, that is
     * our model without alignment. As in the paper, it learns from the tested groups alone.
     */
    private Outcome asPointProcesses(List<Drawn> tested) {
        DensityFamily family = training(TrainingMethod.LIKELIHOOD).withScale(Scale.LINEAR).withAlignment(Alignment.NONE)
            .run(groups(tested), StudyPlan.ONE_THREAD).family();
        return inFamily(Fitting.of(family).withMethod(Method.MAP).newFitter(), tested);
    }

    private Outcome inFamily(Fitter fitter, List<Drawn> tested) {
        double divergence = 0;
        double components = 0;
        for (Drawn group : tested) {
            FittedDensity fit = fitter.fit(group.sample());
            divergence += group.truth().divergence(Arrays.stream(grid.points()).map(fit::logDensity).toArray());
            components += fit.components();
        }
        return new Outcome(divergence / tested.size(), components / tested.size(), Double.NaN);
    }

    private static Outcome alone(Rival rival, List<Drawn> tested) {
        return new Outcome(tested.stream()
            .mapToDouble(group -> group.truth().divergence(rival.logDensity().apply(group.sample())))
            .average().orElseThrow(), Double.NaN, Double.NaN);
    }

    /** KDE stands in where there is no estimate, so that all rows are about the same groups. */
    private Outcome smoothed(Smoother smoother, List<Drawn> tested) {
        double divergence = 0;
        double failures = 0;
        for (Drawn group : tested) {
            Optional<double[]> estimate = smoother.logDensity(group.sample(), grid);
            failures += estimate.isEmpty() ? 1 : 0;
            divergence += group.truth()
                .divergence(estimate.orElseGet(() -> Rival.kde(grid).logDensity().apply(group.sample())));
        }
        return new Outcome(divergence / tested.size(), Double.NaN, failures / tested.size());
    }
}

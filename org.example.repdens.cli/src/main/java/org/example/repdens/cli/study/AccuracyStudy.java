package org.example.repdens.cli.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.apache.commons.math3.random.RandomGenerator;
import org.example.repdens.core.InputException;
import org.example.repdens.core.Monitor;
import org.example.repdens.core.data.Grid;
import org.example.repdens.core.data.Group;
import org.example.repdens.core.data.GroupKey;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.family.TrainingMethod;
import org.example.repdens.core.fitting.FittedDensity;
import org.example.repdens.core.fitting.Fitter;
import org.example.repdens.core.fitting.Fitting;
import org.example.repdens.core.fitting.Interval;
import org.example.repdens.core.fitting.Uncertainty;
import org.example.repdens.core.table.Column;
import org.example.repdens.core.table.Layout;
import org.example.repdens.core.table.RowSink;
import org.example.repdens.core.table.Value;
import org.example.repdens.core.training.Training;

/** How near the default estimate comes to the least possible loss, and how often its intervals hold the truth. */
public final class AccuracyStudy {
    private static final int TESTED_GROUPS = 300;
    private static final double LEVEL = 0.9;
    private static final List<Integer> PERIODS = List.of(2, 10, 30);
    private static final List<Design> DESIGNS = List.of(
        new Design("normal", Scenario.NORMAL, 50, 200, 200, 10),
        new Design("bimodal", Scenario.BIMODAL, 50, 200, 200, 50),
        new Design("mixture", Scenario.MIXTURE, 50, 200, 200, 25),
        new Design("sparse", Scenario.BIMODAL, 200, 8, 30, 25));

    private final StudyPlan plan;

    /** So many training groups, with sizes from least to most, and the size of the tested groups. */
    private record Design(String name, Scenario scenario, int groups, int least, int most, int testedSize) { }

    /** Means over the tested groups of one repeat. */
    private record Outcome(double divergence, double limit, double[] coverage) { }

    public AccuracyStudy(StudyPlan plan) {
        this.plan = plan.orElse(List.of(), List.of(TrainingMethod.LIKELIHOOD, TrainingMethod.KDE));
        if (this.plan.ways().contains(TrainingMethod.GIVEN) || !plan.sizes().isEmpty()) {
            throw new InputException("The accuracy study has its own sizes, and trains on values: it takes neither "
                + "--sizes nor --by given.");
        }
    }

    public static Layout layout() {
        List<Column> columns = new ArrayList<>(List.of(Column.text("study"), Column.whole("n"),
            Column.text("training")));
        Stream.of("mean_kl", "limit_kl", "over_limit", "over_limit_se").map(Column::number).forEach(columns::add);
        PERIODS.forEach(period -> columns.add(Column.number("coverage_rl" + period)));
        return new Layout(List.of(), columns);
    }

    public <C> void run(RowSink<C> sink, Monitor monitor) {
        for (int d = 0; d < DESIGNS.size(); d++) {
            Design design = DESIGNS.get(d);
            BayesLimit limit = new BayesLimit(design.scenario, plan.random(-1, d));
            int part = d;
            List<List<Outcome>> repeats = plan.repeat(
                monitor.part((double) d / DESIGNS.size(), (d + 1.0) / DESIGNS.size()), design.name,
                repeat -> once(design, limit, plan.random(repeat, part)));
            for (int way = 0; way < plan.ways().size(); way++) {
                int index = way;
                sink.add(List.of(), row(design, plan.ways().get(way),
                    repeats.stream().map(outcomes -> outcomes.get(index)).toList()));
            }
        }
    }

    private static List<Value> row(Design design, TrainingMethod way, List<Outcome> repeats) {
        List<Value> row = new ArrayList<>(List.of(Value.of(design.name), Value.of(design.testedSize),
            Value.of(StudyPlan.word(way)), mean(repeats, Outcome::divergence), mean(repeats, Outcome::limit)));
        row.addAll(Estimate.ratio(repeats.stream().mapToDouble(Outcome::divergence).toArray(),
            repeats.stream().mapToDouble(Outcome::limit).toArray()).cells());
        IntStream.range(0, PERIODS.size()).forEach(i -> row.add(mean(repeats, outcome -> outcome.coverage[i])));
        return row;
    }

    private static Value mean(List<Outcome> repeats, ToDoubleFunction<Outcome> figure) {
        return Value.of(repeats.stream().mapToDouble(figure).average().orElseThrow());
    }

    private List<Outcome> once(Design design, BayesLimit limit, RandomGenerator random) {
        Grid grid = design.scenario.grid();
        IntSupplier size = () -> design.least + random.nextInt(design.most - design.least + 1);
        List<Group> groups = IntStream.range(0, design.groups).mapToObj(i -> new Group(GroupKey.of(Integer.toString(i)),
            design.scenario.draw(random).draw(size.getAsInt(), random))).toList();
        List<TrueDensity> truths = Stream.generate(() -> design.scenario.draw(random)).limit(TESTED_GROUPS).toList();
        List<Sample> samples = truths.stream().map(truth -> truth.draw(design.testedSize, random)).toList();
        double least = IntStream.range(0, TESTED_GROUPS)
            .mapToDouble(i -> truths.get(i).divergence(limit.logDensity(samples.get(i)))).average().orElseThrow();
        Training training = Training.defaults().withLower(grid.lower()).withUpper(grid.upper()).withMinSize(2);
        return plan.ways().stream().map(way -> judge(Fitting.of(training.withMethod(way)
            .run(groups, StudyPlan.ONE_THREAD).family()).newFitter(), grid, truths, samples, least)).toList();
    }

    private static Outcome judge(Fitter fitter, Grid grid, List<TrueDensity> truths, List<Sample> samples,
        double limit) {
        double divergence = 0;
        double[] held = new double[PERIODS.size()];
        for (int i = 0; i < truths.size(); i++) {
            FittedDensity fit = fitter.fit(samples.get(i));
            divergence += truths.get(i).divergence(Arrays.stream(grid.points()).map(fit::logDensity).toArray());
            Uncertainty uncertainty = fit.uncertainty(LEVEL);
            for (int p = 0; p < held.length; p++) {
                Interval interval = uncertainty.returnLevel(PERIODS.get(p));
                double truth = truths.get(i).quantile(1 - 1.0 / PERIODS.get(p));
                held[p] += interval.lower() <= truth && truth <= interval.upper() ? 1.0 / truths.size() : 0;
            }
        }
        return new Outcome(divergence / truths.size(), limit, held);
    }
}

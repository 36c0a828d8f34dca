package org.example.repdens.cli.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.example.repdens.core.InputException;
import org.example.repdens.core.Monitor;
import org.example.repdens.core.data.Group;
import org.example.repdens.core.data.Range;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.evaluation.Draws;
import org.example.repdens.core.evaluation.rival.GammaFit;
import org.example.repdens.core.evaluation.rival.GevFit;
import org.example.repdens.core.family.TrainingMethod;
import org.example.repdens.core.fitting.Fitter;
import org.example.repdens.core.fitting.Fitting;
import org.example.repdens.core.fitting.Method;
import org.example.repdens.core.table.Column;
import org.example.repdens.core.table.Layout;
import org.example.repdens.core.table.RowSink;
import org.example.repdens.core.table.Value;
import org.example.repdens.core.text.Words;
import org.example.repdens.core.training.Training;

/** The paper's section 4.2: return levels from short records, against the empirical ones of the full records. */
public final class ReturnLevelStudy {
    private static final int[] PERIODS = {5, 10, 20, 30};
    /** An empirical return level needs as many values as its period. */
    private static final int LONG_RECORD = 30;
    private static final int TRAINING_GROUPS = 50;
    private static final int TESTED_GROUPS = 100;
    private static final int FEWEST_GROUPS = 15;

    private final List<Group> records;
    private final Training training;
    private final StudyPlan plan;
    private final int trains;
    private final int tests;

    /** A tested group's full record, and the short one that the estimators see. */
    private record Station(Sample full, Group seen) { }

    public ReturnLevelStudy(List<Group> groups, Training training, StudyPlan plan) {
        this.training = training;
        this.plan = plan.orElse(List.of(10), List.of(TrainingMethod.KDE));
        records = groups.stream().filter(group -> group.sample().size() >= LONG_RECORD).toList();
        if (plan.ways().contains(TrainingMethod.GIVEN)) {
            throw new InputException("A table of values has no given densities. Choose another way with --by.");
        }
        if (plan.sizes().stream().anyMatch(size -> size >= LONG_RECORD)) {
            throw new InputException("Short records must be shorter than full ones: keep --sizes below " + LONG_RECORD
                + ".");
        }
        if (records.size() < FEWEST_GROUPS) {
            throw new InputException("The study needs at least " + FEWEST_GROUPS + " groups with " + LONG_RECORD
                + " or more values, but the table has " + records.size() + ".");
        }
        for (Group group : records) {
            if (group.sample().quantile(1 - 1.0 / PERIODS[0]) <= 0) {
                throw new InputException("The study compares levels by their ratio, but those of group "
                    + Words.quoted(group.key().label()) + " are not above zero. Leave that group out.");
            }
        }
        trains = Math.min(TRAINING_GROUPS, records.size() * TRAINING_GROUPS / (TRAINING_GROUPS + TESTED_GROUPS));
        tests = Math.min(TESTED_GROUPS, records.size() - trains);
    }

    public static Layout layout() {
        return new Layout(List.of(), Stream.concat(Case.COLUMNS.stream(), Stream.of(Column.whole("period"),
            Column.whole("fits"), Column.whole("non_finite"), Column.number("bias"), Column.number("median_error"),
            Column.number("mean_error"), Column.number("mean_error_se"), Column.number("rms_error"))).toList());
    }

    public String design() {
        return "Of " + Words.count(records.size(), "group") + " with " + LONG_RECORD + " or more values, each repeat "
            + "trains on " + trains + " and tests " + tests + ".";
    }

    public <C> void run(RowSink<C> sink, Monitor monitor) {
        List<Map<Case, double[][]>> repeats = plan.repeat(monitor, "return-level", this::once);
        for (Case subject : repeats.get(0).keySet()) {
            for (int i = 0; i < PERIODS.length; i++) {
                int period = i;
                List<Value> row = new ArrayList<>(subject.cells());
                row.add(Value.of(PERIODS[i]));
                row.addAll(summary(repeats.stream().map(repeat ->
                    Arrays.stream(repeat.get(subject)).mapToDouble(station -> station[period]).toArray()).toList()));
                sink.add(List.of(), row);
            }
        }
    }

    /** Of the relative differences, by repeat and station. */
    private static List<Value> summary(List<double[]> repeats) {
        double[] all = repeats.stream().flatMapToDouble(Arrays::stream).toArray();
        DescriptiveStatistics errors = errors(all);
        // The stations of a repeat share one family, so only whole repeats are independent.
        Estimate byRepeat = Estimate.mean(repeats.stream().mapToDouble(repeat -> errors(repeat).getMean()).toArray());
        return List.of(Value.of(all.length), Value.of(all.length - errors.getN()),
            Value.of(Arrays.stream(all).filter(Double::isFinite).average().orElse(Double.NaN)),
            Value.of(errors.getPercentile(50)), Value.of(byRepeat.value()), Value.of(byRepeat.error()),
            Value.of(errors.getQuadraticMean()));
    }

    private static DescriptiveStatistics errors(double[] differences) {
        return new DescriptiveStatistics(Arrays.stream(differences).filter(Double::isFinite).map(Math::abs).toArray());
    }

    private Map<Case, double[][]> once(int repeat) {
        List<Group> shuffled = new ArrayList<>(records);
        Collections.shuffle(shuffled, new Random(plan.random(repeat, 0).nextLong()));
        List<Group> longOnes = shuffled.subList(0, trains);
        Map<Case, double[][]> results = new LinkedHashMap<>();
        for (int size : plan.sizes()) {
            Random random = new Random(plan.random(repeat, size).nextLong());
            List<Station> stations = shuffled.subList(trains, trains + tests).stream().map(group ->
                new Station(group.sample(), new Group(group.key(), Draws.atRandom(group.sample(), size, random))))
                .toList();
            // The paper's method needs a range, which must not know the values that were cut.
            Range range = training.rangeOf(
                Stream.concat(longOnes.stream(), stations.stream().map(Station::seen)).toList());
            for (TrainingMethod way : plan.ways()) {
                Training bounded = way == TrainingMethod.LIKELIHOOD ? training
                    : training.withLower(range.lower()).withUpper(range.upper());
                Fitting fitting = Fitting.of(bounded.withMethod(way).run(longOnes, StudyPlan.ONE_THREAD).family());
                for (Method method : Case.methods(fitting.family())) {
                    Fitter fitter = fitting.withMethod(method).newFitter();
                    results.put(Case.ours(size, way, method),
                        differences(stations, seen -> fitter.fit(seen)::quantile));
                }
            }
            results.put(Case.rival(size, "gamma"), differences(stations,
                seen -> GammaFit.of(seen).<DoubleUnaryOperator>map(fit -> fit::quantile).orElse(p -> Double.NaN)));
            results.put(Case.rival(size, "gev"), differences(stations,
                seen -> GevFit.of(seen).<DoubleUnaryOperator>map(fit -> fit::quantile).orElse(p -> Double.NaN)));
        }
        return results;
    }

    /** By station and period: the estimated level over the empirical one, less one. */
    private static double[][] differences(List<Station> stations, Function<Sample, DoubleUnaryOperator> quantiles) {
        return stations.stream().map(station -> {
            DoubleUnaryOperator quantile = quantiles.apply(station.seen().sample());
            return IntStream.of(PERIODS).mapToDouble(period -> 1 - 1.0 / period)
                .map(p -> quantile.applyAsDouble(p) / station.full().quantile(p) - 1).toArray();
        }).toArray(double[][]::new);
    }
}

package org.example.repdens.core.time;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

import org.example.repdens.core.data.Clock;
import org.example.repdens.core.data.Group;
import org.example.repdens.core.data.GroupKey;
import org.example.repdens.core.data.Observation;
import org.example.repdens.core.data.Rows;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.data.Traits;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.fitting.FittedDensity;
import org.example.repdens.core.fitting.Fitter;
import org.example.repdens.core.fitting.Fitting;
import org.example.repdens.core.fitting.Interval;
import org.example.repdens.core.numeric.Odds;
import org.example.repdens.core.training.Training;

/** Normal values in time whose law is known: a level for each gauge, a course, shared periods, and runs. */
final class Gauges {
    static final String TIME = "when";
    static final Function<Random, double[]> THIRTY_YEARS = years(1995, 1995, 2024);

    int count = 40;
    Clock clock = Clock.YEARS;
    Function<Random, double[]> times = THIRTY_YEARS;
    /** Like the next two, of a gauge and a time. */
    DoubleBinaryOperator course = (gauge, time) -> 0;
    DoubleBinaryOperator spread = (gauge, time) -> 1;
    DoubleBinaryOperator zeros = (gauge, time) -> 0;
    double periodSpread;
    /** The correlation of values one unit of time apart. */
    double memory;
    /** Of a normal score; the truths here hold only while it is the identity. */
    DoubleUnaryOperator noise = score -> score;
    Function<Double, Observation> recorded = Observation::of;

    double[] levels;
    List<Group> groups;
    DensityFamily family;
    List<FittedDensity> fits;
    final Map<Double, Double> periods = new HashMap<>();

    /** Each gauge starts in a year of its own. */
    static Function<Random, double[]> years(int earliest, int latest, int end) {
        return random -> IntStream.rangeClosed(earliest + random.nextInt(latest - earliest + 1), end).asDoubleStream()
            .toArray();
    }

    static Function<Random, double[]> days(int count, int among) {
        return random -> random.ints(0, among).distinct().limit(count).sorted().asDoubleStream().toArray();
    }

    static Traits at(double time) {
        return new Traits(Map.of(TIME, time), Map.of());
    }

    static Gauges gauges(long seed, Consumer<Gauges> law) {
        Gauges gauges = new Gauges();
        law.accept(gauges);
        return gauges.fit(seed);
    }

    static double width(FittedDensity fit) {
        Interval interval = fit.uncertainty(0.9).quantile(0.5);
        return interval.upper() - interval.lower();
    }

    static double mean(Gauges gauges, IntToDoubleFunction figure) {
        return IntStream.range(0, gauges.count).mapToDouble(figure).average().orElseThrow();
    }

    Gauges draw(long seed) {
        Random random = new Random(seed);
        levels = random.doubles(count).map(unused -> 30 + 3 * random.nextGaussian()).toArray();
        groups = IntStream.range(0, count).mapToObj(gauge -> new Group(GroupKey.of("g" + gauge),
            sample(gauge, times.apply(random), random))).toList();
        return this;
    }

    Sample sample(int gauge, double[] own, Random random) {
        List<Observation> values = new ArrayList<>();
        double run = 0;
        for (int j = 0; j < own.length; j++) {
            double kept = j == 0 || memory == 0 ? 0 : Math.pow(memory, own[j] - own[j - 1]);
            run = kept * run + Math.sqrt(1 - kept * kept) * random.nextGaussian();
            double period = periods.computeIfAbsent(own[j], time -> periodSpread * random.nextGaussian());
            values.add(random.nextDouble() < zeros.applyAsDouble(gauge, own[j]) ? Observation.of(0)
                : recorded.apply(median(gauge, own[j]) + spread.applyAsDouble(gauge, own[j])
                    * (noise.applyAsDouble(run) + period)));
        }
        return Rows.of(values, Arrays.stream(own).mapToObj(Gauges::at).toList()).sample();
    }

    Training training() {
        return Training.defaults().withTime(TIME).withClock(clock);
    }

    Gauges fit(long seed) {
        return draw(seed).train();
    }

    Gauges train() {
        family = training().train(groups);
        Fitter fitter = Fitting.of(family).newFitter();
        fits = groups.stream().map(group -> fitter.fit(group.sample())).toList();
        return this;
    }

    TimeModel model() {
        return family.rows().orElseThrow().timing().orElseThrow().model();
    }

    double median(int gauge, double time) {
        return levels[gauge] + course.applyAsDouble(gauge, time);
    }

    /** In a new period, without the zeros. */
    double quantile(int gauge, double time, double probability) {
        return median(gauge, time) + Odds.normalScore(probability, 1 - probability)
            * spread.applyAsDouble(gauge, time) * Math.hypot(1, periodSpread);
    }

    /** The root of the estimates' mean squared error. */
    double error(double time, double probability) {
        return Math.sqrt(IntStream.range(0, count).mapToDouble(gauge -> Math.pow(fits.get(gauge).at(at(time))
            .quantile(probability) - quantile(gauge, time, probability), 2)).average().orElseThrow());
    }

    /** The share of the 90% intervals that hold the truth. */
    double coverage(double time, double probability) {
        return IntStream.range(0, count).filter(gauge -> {
            Interval interval = fits.get(gauge).at(at(time)).uncertainty(0.9).quantile(probability);
            double truth = quantile(gauge, time, probability);
            return interval.lower() <= truth && truth <= interval.upper();
        }).count() / (double) count;
    }

    long changed() {
        return fits.stream().filter(fit -> fit.change().isPresent()).count();
    }
}

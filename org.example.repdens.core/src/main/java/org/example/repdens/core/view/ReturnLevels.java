package org.example.repdens.core.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

import org.example.repdens.core.data.Ranges;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.data.SampleBuilder;
import org.example.repdens.core.data.Scale;
import org.example.repdens.core.fitting.Interval;
import org.example.repdens.core.fitting.Uncertainty;
import org.example.repdens.core.steps.compact.Distribution;
import org.example.repdens.core.text.Words;
import org.example.repdens.core.view.chart.Axis;
import org.example.repdens.core.view.chart.Chart;
import org.example.repdens.core.view.chart.Layer;
import org.example.repdens.core.view.chart.Mark;
import org.example.repdens.core.view.chart.Style;
import org.example.repdens.core.view.chart.Window;

/** The chart of the level that one value in so many passes, with its interval and the group's own values. */
final class ReturnLevels {
    private static final double SHORTEST_PERIOD = 1.5;
    private static final double USUAL_PERIOD = 100;
    /** The axis holds the periods asked for, and those of the group's own values up to this one. */
    private static final double LONGEST_OBSERVED_PERIOD = 10_000;
    private static final int POINTS = 41;
    private static final int MOST_MARKED = 6;

    private final ShownGroup group;
    private final Sample sample;
    private final Window across;
    private final double[] xs;

    private ReturnLevels(ShownGroup group) {
        this.group = group;
        sample = group.sample();
        double longest = group.options().returnPeriods().stream()
            .reduce(Math.max(USUAL_PERIOD, Math.min((sample.size() + 1) / group.valuesPerPeriod(),
                LONGEST_OBSERVED_PERIOD)), Math::max);
        across = new Window(Math.log(SHORTEST_PERIOD / Math.min(1, group.valuesPerPeriod())), Math.log(1.15 * longest));
        // Levels in steps jump, and more points keep the jumps upright.
        xs = across.even(group.ruler().hasSteps() ? 4 * POINTS : POINTS).toArray();
    }

    static Chart of(ShownGroup group) {
        return new ReturnLevels(group).chart();
    }

    private Chart chart() {
        Layer estimate = curve(group.estimate(), Style.ESTIMATE).labelled(group.estimateLabel());
        Optional<Layer> reference = group.drawnReference()
            .map(density -> curve(Distribution.of(density), Style.POPULATION).labelled(group.referenceName()));
        List<Layer> observed = List.of(observed(sample, Mark.DOT, Style.VALUES).labelled("Values"),
            observed(sample.censoredBelow(), Mark.DOWN, Style.CENSORED), observed(sample.censoredAbove(), Mark.UP,
                Style.CENSORED), rangeStarts());
        Window main = observed.stream().map(layer -> Window.around(layer.ys()))
            .reduce(Window.around(estimate.ys()), Window::with);
        Optional<Layer> band = group.uncertainty().map(this::band);
        // Without the values, the intervals are known only at the periods that were asked for.
        Window reach = band.map(layer -> Window.around(layer.ys())).orElseGet(() -> asked().stream()
            .flatMap(result -> result.interval().stream()).map(ends -> new Window(ends.lower(), ends.upper()))
            .reduce(main, Window::with));
        Window wanted = DensityPlot.withNear(main, Window.around(reference.orElse(estimate).ys()))
            .with(main.length() > 0 ? reach.within(main.padded(1)) : reach);
        Window up = wanted.orWider().padded(0.04);

        List<Layer> layers = new ArrayList<>();
        band.ifPresent(layers::add);
        reference.filter(layer -> DoubleStream.of(layer.ys()).anyMatch(up::contains)).ifPresent(layers::add);
        layers.add(estimate);
        layers.addAll(observed);
        asked().stream().limit(MOST_MARKED).forEach(result -> layers.addAll(mark(result)));
        return new Chart(group.countsLowValues() ? "Return levels of low values" : "Return levels",
            Axis.of("Return period (in " + (group.countsYears() ? "years)" : "values)"), Scale.LOG, across),
            Axis.of(group.ruler().column(), Scale.LINEAR, up), layers, notes(reach, up));
    }

    private Layer curve(Distribution density, Style style) {
        return Layer.of(Mark.LINE, style, xs,
            DoubleStream.of(xs).map(x -> density.quantile(group.probabilityOf(Math.exp(x)))).toArray());
    }

    private Layer band(Uncertainty uncertainty) {
        List<Interval> ends = DoubleStream.of(xs)
            .mapToObj(x -> uncertainty.quantile(group.probabilityOf(Math.exp(x)))).toList();
        // A limit that is not known must not look near.
        DoubleBinaryOperator orElse = (limit, far) -> Double.isNaN(limit) ? far : limit;
        return Layer.band(xs,
            ends.stream().mapToDouble(each -> orElse.applyAsDouble(each.lower(), Double.NEGATIVE_INFINITY)).toArray(),
            ends.stream().mapToDouble(each -> orElse.applyAsDouble(each.upper(), Double.POSITIVE_INFINITY)).toArray())
            .labelled(group.intervalLabel());
    }

    private List<ShownResult> asked() {
        return group.results().stream()
            .filter(result -> result.asked().isReturnLevel() && Double.isFinite(result.estimate())).toList();
    }

    private List<Layer> mark(ShownResult result) {
        double x = Math.log(result.asked().number());
        Interval ends = result.interval().orElse(new Interval(result.estimate(), result.estimate()));
        return !across.contains(x) ? List.of() : List.of(Layer.line(Style.LEVEL, x, ends.lower(), x, ends.upper()),
            Layer.point(Mark.SQUARE, Style.LEVEL, x, result.estimate()).labelled(LevelMarks.LABEL),
            Layer.text(result.inOneLine(group.format()), x, result.estimate()));
    }

    /** Weibull's plotting positions: of n values, the r-th most extreme has the period (n + 1) / r. */
    private Layer observed(Sample part, Mark mark, Style style) {
        double rowsPerCount = sample.size() / group.weight();
        double[] periods = DoubleStream.of(part.values()).map(this::countAbove)
            .map(above -> group.countsLowValues() ? group.weight() - above : above)
            .map(beyond -> Math.log((sample.size() + 1) / group.valuesPerPeriod()
            / Math.max(1, rowsPerCount * beyond + 0.5))).toArray();
        int[] shown = IntStream.range(0, periods.length).filter(i -> across.contains(periods[i])).toArray();
        return Layer.of(mark, style, IntStream.of(shown).mapToDouble(i -> periods[i]).toArray(),
            IntStream.of(shown).mapToDouble(part::value).toArray());
    }

    /** Ties count half. A censored value counts with its chance, under the estimate, of lying above. */
    private double countAbove(double value) {
        Distribution estimate = group.estimate();
        double beyond = estimate.survivalProbability(value);
        return sum(sample, each -> each > value ? 1 : each == value ? 0.5 : 0)
            + sum(sample.censoredBelow(), limit -> limit <= value ? 0
                : 1 - ratio(1 - beyond, estimate.cumulativeProbability(limit)))
            + sum(sample.censoredAbove(), limit -> limit >= value ? 1
                : ratio(beyond, estimate.survivalProbability(limit)))
            + sample.ranges().indices().mapToDouble(i -> sample.ranges().count(i) * shareAbove(i, value, beyond)).sum();
    }

    private double shareAbove(int range, double value, double beyond) {
        double from = sample.ranges().from(range);
        double to = sample.ranges().to(range);
        if (from >= value || to <= value) {
            return from >= value ? 1 : 0;
        }
        double past = Double.isFinite(to) ? group.estimate().survivalProbability(to) : 0;
        return ratio(beyond - past, group.estimate().survivalProbability(from) - past);
    }

    /** The start of each range, at the period that the share of the values from there on gives it. */
    private Layer rangeStarts() {
        Ranges ranges = sample.ranges();
        SampleBuilder starts = new SampleBuilder();
        ranges.indices().filter(i -> i % (1 + ranges.distinct() / POINTS) == 0 && ranges.from(i) > group.family()
            .lowestPossible()).forEach(i -> starts.add(ranges.from(i), 1));
        return observed(starts.build(), Mark.DOT, Style.VALUES).labelled("Starts of ranges");
    }

    private static double ratio(double part, double whole) {
        return part < whole ? part / whole : 1;
    }

    private static double sum(Sample part, DoubleUnaryOperator share) {
        double sum = 0;
        for (int i = 0; i < part.distinct(); i++) {
            sum += part.count(i) * share.applyAsDouble(part.value(i));
        }
        return sum;
    }

    private List<String> notes(Window reach, Window up) {
        List<String> notes = new ArrayList<>(List.of(group.countsYears() ? "A return level is passed once in so many "
            + "years on average. The band takes the group's " + Words.number(group.valuesPerPeriod(), 3) + " values a "
            + "year as exact; the asked levels' intervals do not."
            : "A return level is one that at most one value in so many "
            + (group.countsLowValues() ? "falls below" : "exceeds")
            + ". With one value a year, the period is in years."));
        DoubleStream.of(xs).map(Math::exp).filter(period -> !group.countsLowValues())
            .filter(period -> group.fit().filter(fit -> fit.isLimitedByRange(period)).isPresent()).findFirst()
            .ifPresent(period -> notes.add("From a period of about " + Words.number(period, 2) + ", the end of the "
                + "family's range (" + Words.number(group.family().highestPossible(), 4) + ") decides the level, not "
                + "the data."));
        if (group.countsLowValues() ? reach.lower() < up.lower() : reach.upper() > up.upper()) {
            notes.add("The interval of the return levels runs on beyond the plot, to "
                + Words.number(group.countsLowValues() ? reach.lower() : reach.upper(), 3) + ".");
        }
        if (sample.censoredBelow().distinct() + sample.censoredAbove().distinct() > 0) {
            notes.add("Red triangles stand at the limits of censored values, and point to where those lie.");
        }
        return notes;
    }
}

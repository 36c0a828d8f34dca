package org.example.repdens.core.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.example.repdens.core.data.Rows;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.data.Scale;
import org.example.repdens.core.data.TimeColumn;
import org.example.repdens.core.data.Traits;
import org.example.repdens.core.fitting.FittedDensity;
import org.example.repdens.core.fitting.Interval;
import org.example.repdens.core.fitting.Uncertainty;
import org.example.repdens.core.rows.RowModel;
import org.example.repdens.core.view.chart.Axis;
import org.example.repdens.core.view.chart.Chart;
import org.example.repdens.core.view.chart.Layer;
import org.example.repdens.core.view.chart.Mark;
import org.example.repdens.core.view.chart.Style;
import org.example.repdens.core.view.chart.Window;

/** The chart of a group's values over time, with its quantiles and their bands. */
final class History {
    private static final double[] PROBABILITIES = {0.1, 0.5, 0.9};
    private static final int MEDIAN = 1;
    private static final int TREND_POINTS = 13;
    private static final int MOST_DRAWN = 500;

    private final ShownGroup group;
    private final FittedDensity own;
    private final TimeColumn column;
    private final Optional<String> trend;
    private final double now;
    private final Rows dated;
    private final double[] times;
    private final List<FittedDensity> fits;
    private final Scale scale;

    private History(ShownGroup group, FittedDensity own, Sample known, double now) {
        this.group = group;
        this.own = own;
        this.now = now;
        column = group.family().spec().time().orElseThrow();
        trend = group.trend();
        Rows rows = Rows.of(group.group().sample());
        int place = rows.names().indexOf(column.name());
        dated = new Rows(List.of(column.name()), rows.entries().stream()
            .filter(entry -> !Double.isNaN(entry.numbers()[place])).map(entry -> new Rows.Entry(entry.observation(),
                new double[] {entry.numbers()[place]}, new String[1])).toList());
        times = Window.around(known.min(), known.max(), now).even(trend.isPresent() ? TREND_POINTS : 2).toArray();
        fits = DoubleStream.of(times).mapToObj(time -> own.asOf(time, Traits.NONE)).toList();
        scale = dated.observation(0).value() > 0 && fits.stream().allMatch(fit -> fit.quantile(PROBABILITIES[0]) > 0)
            ? group.ruler().scale() : Scale.LINEAR;
    }

    /** Empty unless the group has values with a time. */
    static Optional<Chart> of(ShownGroup group, OptionalDouble now) {
        return group.family().spec().time().map(column -> column.times(group.group().sample()))
            .filter(known -> known.distinct() > 0 && now.isPresent())
            .flatMap(known -> group.own().map(own -> new History(group, own, known, now.getAsDouble()).chart()));
    }

    private Chart chart() {
        List<Layer> lines = IntStream.range(0, PROBABILITIES.length).mapToObj(k -> Layer.of(Mark.LINE,
            k == MEDIAN ? Style.ESTIMATE : Style.MEAN, times, heights(fits, fit -> fit.quantile(PROBABILITIES[k])))
            .labelled(k == MEDIAN ? "Median" : "10% and 90% levels")).toList();
        List<Layer> values = values();
        Window up = Stream.concat(lines.stream(), values.stream()).map(layer -> Window.around(layer.ys()))
            .reduce(Window::with).orElseThrow().orWider().padded(0.08);
        List<Layer> layers = new ArrayList<>(bands());
        layers.addAll(values);
        layers.addAll(lines);
        layers.add(Layer.line(Style.GUIDE, now, up.lower(), now, up.upper()).labelled("Time of the results"));
        own.change().ifPresent(change -> layers.add(Layer.line(Style.RIVAL, change.time(), up.lower(), change.time(),
            up.upper()).labelled("Change")));
        return new Chart("Over time", TimeAxis.of(column, Window.around(times).orWider().padded(0.02)),
            Axis.of(scale == Scale.LOG ? group.ruler().title() : group.ruler().column(), scale, up), layers, notes());
    }

    private <T> double[] heights(List<T> each, ToDoubleFunction<T> value) {
        return each.stream().mapToDouble(value).map(y -> scale == Scale.LOG && y <= 0 ? Double.NEGATIVE_INFINITY
            : scale.toWorking(y)).toArray();
    }

    private List<Layer> bands() {
        List<Uncertainty> doubts = fits.stream().filter(fit -> group.options().hasIntervals())
            .map(fit -> fit.uncertainty(group.options().level())).toList();
        return DoubleStream.of(PROBABILITIES).filter(probability -> !doubts.isEmpty()).mapToObj(probability -> {
            List<Interval> ends = doubts.stream().map(doubt -> doubt.quantile(probability)).toList();
            return Layer.band(times, heights(ends, Interval::lower), heights(ends, Interval::upper))
                .labelled(group.intervalLabel());
        }).toList();
    }

    /** A range is drawn from end to end, and one without an end like a limit. */
    private List<Layer> values() {
        Map<Mark, List<Rows.Entry>> kinds = dated.thinned(MOST_DRAWN).entries().stream()
            .collect(Collectors.groupingBy(entry -> switch (entry.observation().censoring()) {
                case NONE -> Mark.DOT;
                case BELOW -> Mark.DOWN;
                case ABOVE -> Mark.UP;
                case WITHIN -> Double.isFinite(entry.observation().upTo()) ? Mark.SEGMENTS : Mark.UP;
            }, TreeMap::new, Collectors.toList()));
        return kinds.entrySet().stream().map(kind -> {
            double[] xs = kind.getValue().stream().mapToDouble(entry -> entry.numbers()[0]).toArray();
            double[] ys = heights(kind.getValue(), entry -> entry.observation().value());
            double[] ends = heights(kind.getValue(), entry -> entry.observation().upTo());
            return switch (kind.getKey()) {
                case DOT -> Layer.of(Mark.DOT, Style.VALUES, xs, ys).labelled("Values");
                case SEGMENTS -> Layer.stems(Style.CENSORED, xs, i -> ys[i], i -> ends[i]).labelled("Ranges");
                default -> Layer.of(kind.getKey(), Style.CENSORED, xs, ys)
                    .labelled(kind.getKey() == Mark.UP ? "Above a limit" : "Below a limit");
            };
        }).toList();
    }

    /** The first says the trend. */
    private List<String> notes() {
        List<String> notes = new ArrayList<>(List.of(trend.map(all -> "This group's median goes from " + median(0)
            + " to " + median(times.length - 1) + ". Over all groups, " + Character.toLowerCase(all.charAt(0))
            + all.substring(1))
            .orElse("Training found no trend in the values.")));
        if (group.family().rows().flatMap(RowModel::timing).filter(known -> known.model().hasSeasons()).isPresent()) {
            notes.add("The lines are for all seasons together.");
        }
        if (dated.size() > MOST_DRAWN) {
            notes.add("Only " + MOST_DRAWN + " of the values are drawn, taken evenly from the lowest to the highest.");
        }
        return notes;
    }

    private String median(int point) {
        return group.format().apply(fits.get(point).quantile(PROBABILITIES[MEDIAN])) + " ("
            + column.clock().text(times[point]) + ")";
    }
}

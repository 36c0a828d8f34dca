package org.example.repdens.core.view;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

import org.example.repdens.core.data.Scale;
import org.example.repdens.core.data.Tail;
import org.example.repdens.core.evaluation.Comparison;
import org.example.repdens.core.evaluation.Comparison.Entry;
import org.example.repdens.core.evaluation.Comparison.Gain;
import org.example.repdens.core.evaluation.Difference;
import org.example.repdens.core.evaluation.Estimator;
import org.example.repdens.core.evaluation.Level;
import org.example.repdens.core.evaluation.SizeBand;
import org.example.repdens.core.text.Words;
import org.example.repdens.core.view.chart.Axis;
import org.example.repdens.core.view.chart.Chart;
import org.example.repdens.core.view.chart.Json;
import org.example.repdens.core.view.chart.Layer;
import org.example.repdens.core.view.chart.Mark;
import org.example.repdens.core.view.chart.Sheet;
import org.example.repdens.core.view.chart.Style;
import org.example.repdens.core.view.chart.Window;

/** An evaluation's page and picture. */
record EvaluationData(Comparison comparison) implements Content {
    private static final String TITLE = "Does learning from the other groups help?";
    private static final int ROW_HEIGHT = 19;
    /** The axis of how often a level was passed ends at so many times what it should be. */
    private static final double MOST_PASSED = 4;
    private static final int LONGEST_CAVEATS = 900;

    /** One line of a chart. */
    private record Row(Estimator estimator, boolean failed, Difference figure) { }

    @Override
    public Json start(Medium medium) {
        return new Json().put("title", TITLE).putTexts("verdict", comparison.verdict().lines().toList())
            .putTexts("caveats", comparison.caveats()).put("low", comparison.tail() == Tail.LOWER)
            .putObjects("gains", gains().stream().map(Chart::json).toList())
            .putObjects("bands", bands().stream().map(band -> losses(band).json()).toList())
            .putObjects("tails", tails().stream().map(Chart::json).toList())
            .put("figures", figures().json()).put("tailFigures", tailFigures().json());
    }

    byte[] picture() {
        List<Chart> charts = new ArrayList<>(bands().stream().map(this::losses).toList());
        charts.addAll(tails());
        String caveats = comparison.caveats().isEmpty() ? ""
            : "\nTo keep in mind: " + Words.shortened(String.join(" ", comparison.caveats()), LONGEST_CAVEATS);
        return new Sheet(TITLE, comparison.verdict() + caveats, charts)
            .png(85 + ROW_HEIGHT * comparison.estimators().size());
    }

    /** The very numbers that the verdict rests on. */
    private List<Chart> gains() {
        if (comparison.gains().isEmpty()) {
            return List.of();
        }
        List<Row> misses = gainRows(gain -> gain.miss().times(100));
        List<Row> losses = gainRows(Gain::loss);
        Window reach = Window.around(misses.stream()
            .flatMapToDouble(row -> DoubleStream.of(0, row.figure().end(-1), row.figure().end(1))).toArray());
        return List.of(chart("How much less it misses than…", misses,
            Axis.of("Percent of their average miss", Scale.LINEAR, reach.orWider().padded(0.08)), 0, x -> x),
            chart("How much less it is surprised than…", losses,
                LossAxis.of("Loss (0.1 is about 10% more likely)", losses.stream().map(Row::figure).toList()), 0,
                LossAxis::position));
    }

    private List<Row> gainRows(Function<Gain, Difference> figure) {
        return comparison.gains().stream().map(gain -> new Row(gain.over(), false, figure.apply(gain))).toList();
    }

    private List<Row> rows(SizeBand band, Function<Entry, Difference> figure) {
        return entries(band).stream()
            .map(entry -> new Row(entry.estimator(), entry.nonFinite() > 0, figure.apply(entry))).toList();
    }

    /** All groups first; a lone band of sizes would only repeat them. */
    private List<SizeBand> bands() {
        List<SizeBand> bands = comparison.bands();
        return bands.size() <= 2 ? List.of(SizeBand.ALL)
            : bands.stream().sorted(Comparator.comparing(band -> band != SizeBand.ALL)).toList();
    }

    /** In the same order in every band: the best over all groups first. */
    private List<Entry> entries(SizeBand band) {
        Comparator<Estimator> order = Comparator.<Estimator, Boolean>comparing(each -> each != comparison.best())
            .thenComparingDouble(each -> comparison.entry(SizeBand.ALL, each).map(Entry::excess).orElse(Double.NaN));
        return comparison.estimators().stream().sorted(order).flatMap(each -> comparison.entry(band, each).stream())
            .toList();
    }

    private String title(SizeBand band) {
        int groups = entries(band).stream().mapToInt(Entry::groups).max().orElse(0);
        return (band == SizeBand.ALL ? "All tested groups" : "Groups of " + band.label() + " values") + " ("
            + String.format(Locale.ROOT, "%,d", groups) + ")";
    }

    private Chart losses(SizeBand band) {
        Axis axis = LossAxis.of("Loss above the top row's (lower is better)",
            comparison.entries().stream().map(Entry::lossAboveBest).toList());
        return chart(title(band), rows(band, Entry::lossAboveBest), axis, 0, LossAxis::position);
    }

    /** None for an evaluation that was saved without them. */
    private List<Chart> tails() {
        List<Chart> charts = new ArrayList<>();
        for (Level level : comparison.hasTails() ? Level.values() : new Level[0]) {
            double due = 100 * level.chance();
            String name = level.name(comparison.tail());
            charts.add(chart("How often the " + name + " was passed",
                rows(SizeBand.ALL, entry -> entry.withMargin(entry.tail(level).passed()).times(100)),
                Axis.of("Times in 100 values (should be " + Words.number(due) + ")", Scale.LINEAR,
                    new Window(0, MOST_PASSED * due)), due, x -> x));
            double best = entries(SizeBand.ALL).get(0).tail(level).score();
            List<Row> excesses = rows(SizeBand.ALL,
                entry -> entry.withMargin(entry.tail(level).excess()).times(1 / best));
            charts.add(chart("Quantile score of the " + name, excesses,
                LossAxis.of("Share above the top row's (lower is better)",
                    excesses.stream().map(Row::figure).toList()), 0, LossAxis::position));
        }
        return charts;
    }

    /** A row for each estimator, and a line at the target. */
    private static Chart chart(String title, List<Row> entries, Axis axis, double target,
        DoubleUnaryOperator position) {
        Window rows = new Window(0.4 - entries.size(), 0.6);
        List<Layer> layers = new ArrayList<>(List.of(Layer.line(Style.VALUES, position.applyAsDouble(target),
            rows.lower(), position.applyAsDouble(target), rows.upper())));
        List<Axis.Tick> names = new ArrayList<>();
        for (Row entry : entries) {
            int row = -names.size();
            boolean learnt = entry.estimator().usesFamily();
            Style style = learnt ? Style.FAMILY : Style.RIVAL;
            Difference measured = entry.figure();
            double x = position.applyAsDouble(measured.value());
            names.add(new Axis.Tick(row, entry.estimator().label() + (entry.failed() ? " *" : "")));
            if (axis.window().contains(x)) {
                layers.add(Layer.line(style, position.applyAsDouble(measured.end(-1)), row,
                    position.applyAsDouble(measured.end(1)), row));
                layers.add(Layer.point(learnt ? Mark.DOT : Mark.SQUARE, style, x, row)
                    .labelled(learnt ? "Uses a learnt family" : "Uses no family"));
            } else {
                String number = Words.number(measured.value(), 3);
                boolean left = x < axis.window().lower();
                layers.add(Layer.text(Double.isNaN(x) ? "no result" : left ? "← " + number : number + " →",
                    left ? axis.window().lower() : axis.window().upper(), row));
            }
        }
        List<String> notes = new ArrayList<>(List.of("Bars are 95% intervals."));
        if (entries.stream().anyMatch(Row::failed)) {
            notes.add("* Failed on some groups, which are left out of its loss, so it is not ranked.");
        }
        return new Chart(title, axis, Axis.ticked("", rows, names), layers, notes);
    }

    private Figures figures() {
        return table(new Figures("Estimator", "Mean loss", "Above the best", "Standard error", "Spread", "Sensitivity",
            "Failed"), entry -> Stream.concat(DoubleStream.of(entry.mean(), entry.excess(), entry.excessError(),
                entry.sd(), entry.sensitivity()).mapToObj(value -> Figures.fixed(value, 3)),
                Stream.of(Figures.fixed(entry.nonFinite(), 0))));
    }

    private Figures tailFigures() {
        return table(new Figures(Stream.concat(Stream.of("Estimator"), Stream.of(Level.values()).flatMap(level ->
            Stream.of(level.name(comparison.tail()) + "\npassed by",
                level.name(comparison.tail()) + "\nquantile score")))
            .toArray(String[]::new)), entry -> Stream.of(Level.values()).map(entry::tail)
                .flatMap(tail -> Stream.of(Figures.percent(tail.passed().value()),
                    Double.isFinite(tail.score()) ? Words.number(tail.score(), 3) : "–")));
    }

    private Figures table(Figures table, Function<Entry, Stream<String>> cells) {
        for (SizeBand band : bands()) {
            table.add(false, List.of(title(band)));
            entries(band).forEach(entry -> table.add(entry.estimator() == comparison.best(),
                Stream.concat(Stream.of(entry.estimator().label()), cells.apply(entry)).toList()));
        }
        return table;
    }
}

package org.example.repdens.core.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

import org.example.repdens.core.data.Scale;
import org.example.repdens.core.steps.compact.Distribution;
import org.example.repdens.core.text.Words;
import org.example.repdens.core.view.chart.Axis;
import org.example.repdens.core.view.chart.Chart;
import org.example.repdens.core.view.chart.Layer;
import org.example.repdens.core.view.chart.Mark;
import org.example.repdens.core.view.chart.Style;
import org.example.repdens.core.view.chart.Window;

/** Builds a chart of densities, from the back to the front. */
final class DensityPlot {
    private static final double MARGIN = 0.04;
    /** A second density is brought into view unless that makes the axis more than so many times as long. */
    private static final double LONGEST_STRETCH = 2;
    /** The room for the pile at zero, and the distance between its bars, as shares of the axis. */
    private static final double GUTTER = 0.12;
    private static final double BAR_GAP = 0.012;
    private static final int MOST_WRITTEN_SHARES = 3;
    private static final int MOST_DOTS = 60;
    private static final int MOST_TICKS = 12;

    private final Ruler ruler;
    private final Window window;
    private final Window whole;
    private final List<Layer> layers = new ArrayList<>();
    private final List<Piles> piles = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    /** A curve's, whose shares are written beside them if it is the estimate. */
    private record Piles(Curve curve, Style style) { }

    /** The two stretches get their margins here. */
    DensityPlot(Ruler ruler, Window shown, Window all) {
        this.ruler = ruler;
        Window wanted = ruler.hasPile() && ruler.scale() == Scale.LINEAR ? shown.with(new Window(0, 0)) : shown;
        window = padded(wanted);
        Window widest = padded(all.with(wanted)).with(window);
        // On the log scale, zero stands to the left of the window, so that end holds still.
        whole = ruler.hasPile() && ruler.scale() == Scale.LOG ? new Window(window.lower(), widest.upper()) : widest;
    }

    private Window padded(Window stretch) {
        Window padded = stretch.padded(MARGIN).within(ruler.possible()).widened(0.6 * ruler.family().step());
        // A bar at the very end needs room too.
        return ruler.hasCap() && padded.upper() >= ruler.possible().upper()
            ? new Window(padded.lower(), padded.upper() + GUTTER / 2 * padded.length()) : padded;
    }

    /** The stretch with the other one, if that does not squeeze it. */
    static Window withNear(Window stretch, Window other) {
        Window both = stretch.with(other);
        return both.length() <= LONGEST_STRETCH * stretch.length() ? both : stretch;
    }

    Window window() {
        return window;
    }

    /** The window, with the room for a pile at zero. */
    Window shown() {
        return ruler.hasPile() ? new Window(Math.min(window.lower(), zero() - GUTTER / 2 * window.length()),
            window.upper()) : window;
    }

    double[] values(Curve curve) {
        return curve.values(window, whole);
    }

    double[] positions(double[] values) {
        return DoubleStream.of(values).map(this::position).toArray();
    }

    double position(double value) {
        return ruler.hasPile() && value == 0 ? zero() : ruler.position(value);
    }

    private double zero() {
        return ruler.scale() == Scale.LOG ? window.lower() - GUTTER / 2 * window.length() : 0;
    }

    void add(Layer layer) {
        layers.add(layer);
    }

    void note(String sentence) {
        notes.add(sentence);
    }

    /** The greatest height that a layer reaches within the window. */
    double peak(Layer layer) {
        return IntStream.range(0, layer.xs().length).filter(i -> window.contains(layer.xs()[i]))
            .mapToDouble(i -> layer.ys()[i]).max().orElse(0);
    }

    /** Gives the height that it needs. If it has a name, a page reads off its share above the pointer. */
    double curve(Curve curve, Style style, String label, String name) {
        Distribution density = curve.density();
        double[] values = values(curve);
        double[] heights = DoubleStream.of(values).map(value -> ruler.height(density, value)).toArray();
        // Few steps are dots. Beside the estimate, a line has to hold each curve together.
        boolean dots = ruler.isList() || ruler.hasSteps() && window.length() < MOST_DOTS * ruler.family().step();
        Layer line = Layer.of(dots && style == Style.ESTIMATE ? Mark.DOT : Mark.LINE, style, positions(values),
            heights);
        add(name.isEmpty() ? line.labelled(label) : line.labelled(label).reading(name,
            DoubleStream.of(values).map(density::survivalProbability).toArray()));
        if (dots && style != Style.ESTIMATE && style != Style.POPULATION) {
            add(Layer.of(Mark.DOT, style, line.xs(), heights));
        }
        if (curve.piles().length > 0) {
            piles.add(new Piles(curve, style));
        }
        return Math.min(peak(line), 2 * curve.peak());
    }

    /** The curves take the heights from zero to the top; the window may leave room around those. */
    Chart chart(String title, double top, Window heights) {
        List<Layer> all = new ArrayList<>(layers);
        List<String> sentences = new ArrayList<>(List.of(ruler.heightExplanation()));
        sentences.addAll(notes);
        Axis curves = ruler.hasSteps() ? shares(ruler.heightTitle(), heights, 1, Math.min(1, top))
            : Axis.ticksWithin(ruler.heightTitle(), heights, new Window(0, top));
        if (piles.isEmpty()) {
            return new Chart(title, axis(), curves, all, sentences);
        }
        IntStream.range(0, piles.size())
            .forEach(i -> all.addAll(bars(piles.get(i), i - (piles.size() - 1) / 2.0, top)));
        sentences.add("A bar is the share of values that are exactly there, and has an axis of its own.");
        Axis bars = shares("Bars: share of values", heights, top, 1);
        // The bars' axis stands on the side of the bars.
        boolean left = piles.stream().flatMapToDouble(each -> DoubleStream.of(each.curve().piles())).map(this::position)
            .average().orElseThrow() < (window.lower() + window.upper()) / 2;
        return new Chart(title, axis(), left ? bars : curves, all, sentences, Optional.of(left ? curves : bars));
    }

    Chart chart(String title, double top) {
        return chart(title, top, new Window(0, top));
    }

    /** In percent up to the highest share, where all values together have the given height. */
    private static Axis shares(String title, Window heights, double height, double highest) {
        return Axis.ticked(title, heights, Axis.ticksWithin(title, heights, new Window(0, highest)).ticks().stream()
            .map(tick -> new Axis.Tick(tick.at() * height, Words.number(100 * tick.at()) + "%")).toList());
    }

    /** Beside a stretch, or pointing to it from the edge if it is out of view. */
    Layer caption(String words, Window stretch, double height) {
        Window shown = shown();
        return stretch.upper() < shown.lower() ? Layer.text("← " + words, shown.lower(), height)
            : stretch.lower() > shown.upper() ? Layer.text(words + " →", shown.upper(), height)
            : Layer.text(words, stretch, height);
    }

    /** The bars of several curves stand side by side. */
    private List<Layer> bars(Piles of, double place, double top) {
        double[] values = of.curve().piles();
        double[] shares = DoubleStream.of(values).map(of.curve().density()::probability).toArray();
        double[] xs = DoubleStream.of(values).map(value -> position(value) + place * BAR_GAP * window.length())
            .toArray();
        List<Layer> bars = new ArrayList<>(List.of(
            Layer.of(Mark.BAR, of.style(), xs, DoubleStream.of(shares).map(share -> share * top).toArray())));
        boolean written = of.style() == Style.ESTIMATE && values.length <= MOST_WRITTEN_SHARES;
        for (int i = 0; written && i < values.length; i++) {
            bars.add(caption(Figures.percent(shares[i]) + " are " + Figures.exact(values[i]),
                new Window(xs[i] - BAR_GAP * window.length(), xs[i]), top * Math.min(0.96, 0.04 + shares[i])));
        }
        return bars;
    }

    Axis axis() {
        double steps = window.length() / ruler.family().step();
        double[] values = !ruler.hasSteps() || steps > 2 * MOST_TICKS ? new double[0]
            : ruler.isList() ? ruler.shortList()
            : DoubleStream.of(ruler.family().density().points()).filter(window::contains).toArray();
        if (values.length > 0 && (ruler.isList() || steps < MOST_TICKS && values.length >= steps - 1)) {
            return new Axis(ruler.title(), Scale.LINEAR, window, whole, DoubleStream.of(values)
                .mapToObj(value -> new Axis.Tick(value, Words.number(value))).toList(), Double.MAX_VALUE);
        }
        boolean apart = ruler.hasPile() && ruler.scale() == Scale.LOG;
        return new Axis(ruler.title(), ruler.scale(), shown(), whole.with(shown()),
            apart ? List.of(new Axis.Tick(zero(), "0")) : List.of(),
            apart ? window.lower() : Double.NEGATIVE_INFINITY);
    }
}

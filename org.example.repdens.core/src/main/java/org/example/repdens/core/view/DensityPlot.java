package org.example.repdens.core.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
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
    private static final double BAR_GAP = 0.008;
    private static final int MOST_DOTS = 60;

    private final Ruler ruler;
    private final Window window;
    private final Window whole;
    private final List<Layer> layers = new ArrayList<>();
    private final List<Pile> piles = new ArrayList<>();
    /** Each one's probability, by its position. */
    private final Map<Double, Double> otherPiles = new TreeMap<>();
    private final List<String> notes = new ArrayList<>();

    private record Pile(double probability, Style style) { }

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
        return stretch.padded(MARGIN).within(ruler.possible()).widened(0.6 * ruler.family().step());
    }

    /** The stretch with the other one, if that does not squeeze it. */
    static Window withNear(Window stretch, Window other) {
        Window both = stretch.with(other);
        return both.length() <= LONGEST_STRETCH * stretch.length() ? both : stretch;
    }

    Window window() {
        return window;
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
        // Few steps are dots. Among many curves, a line still has to hold each one's dots together.
        boolean dots = ruler.hasSteps() && window.length() < MOST_DOTS * ruler.family().step();
        Layer line = Layer.of(dots && !name.isEmpty() ? Mark.DOT : Mark.LINE, style, positions(values), heights);
        add(name.isEmpty() ? line.labelled(label) : line.labelled(label).reading(name,
            DoubleStream.of(values).map(density::survivalProbability).toArray()));
        if (dots && name.isEmpty()) {
            add(Layer.of(Mark.DOT, style, line.xs(), heights));
        }
        if (ruler.hasPile()) {
            piles.add(new Pile(curve.pile(), style));
        }
        if (style == Style.ESTIMATE) {
            addOtherPiles(curve);
        }
        return Math.min(peak(line), 2 * curve.peak());
    }

    private void addOtherPiles(Curve curve) {
        double[] values = curve.otherPiles();
        for (double value : values) {
            otherPiles.put(position(value), curve.density().probability(value));
        }
        if (values.length > 0) {
            note("Beside the curve: " + Words.list(DoubleStream.of(values).mapToObj(value -> Figures.percent(
                curve.density().probability(value)) + " at " + Words.exact(value)).toList())
                + ". For such bars, the plot's full height is 100%.");
        }
    }

    Chart chart(String title, Window heights) {
        List<Layer> all = new ArrayList<>(layers);
        List<String> sentences = new ArrayList<>(notes);
        for (int i = 0; i < piles.size(); i++) {
            double x = zero() + (i - (piles.size() - 1) / 2.0) * BAR_GAP * window.length();
            all.add(Layer.line(piles.get(i).style(), x, 0, x, piles.get(i).probability() * heights.upper()));
        }
        otherPiles.forEach((x, chance) -> all.add(Layer.line(Style.ESTIMATE, x, 0, x, chance * heights.upper())));
        if (!piles.isEmpty()) {
            sentences.add("The bars at 0 are the chances of a zero; the plot's full height is 100%.");
        }
        return new Chart(title, axis(), Axis.of(ruler.heightTitle(), Scale.LINEAR, heights), all, sentences);
    }

    private Axis axis() {
        if (ruler.hasSteps() && window.length() < 12 * ruler.family().step()) {
            double[] values = DoubleStream.of(ruler.family().density().points()).filter(window::contains).toArray();
            if (values.length >= window.length() / ruler.family().step() - 1) {
                return new Axis(ruler.title(), Scale.LINEAR, window, whole, DoubleStream.of(values)
                    .mapToObj(value -> new Axis.Tick(value, Words.number(value))).toList(), window.upper());
            }
        }
        double left = ruler.hasPile() ? Math.min(window.lower(), zero() - GUTTER / 2 * window.length())
            : window.lower();
        boolean apart = ruler.hasPile() && ruler.scale() == Scale.LOG;
        return new Axis(ruler.title(), ruler.scale(), new Window(left, window.upper()),
            whole.with(new Window(left, left)), apart ? List.of(new Axis.Tick(zero(), "0")) : List.of(),
            apart ? window.lower() : Double.NEGATIVE_INFINITY);
    }
}

package org.example.repdens.core.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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

/** What a page needs of a group to lay it over others on one axis. */
final class Overlay {
    private static final int POINTS = 121;
    private static final double FARTHEST = 10;
    private static final Window PERCENT = new Window(0, 100);

    private Overlay() {
    }

    /** The chart of the share of values above each value, or for low values at or below it. Piles are its jumps. */
    static Chart shares(ShownGroup group) {
        Ruler ruler = group.ruler();
        Distribution estimate = group.estimate();
        Curve curve = new Curve(ruler, estimate);
        DensityPlot plot = new DensityPlot(ruler, curve.bulk().with(curve.aroundPiles()), curve.whole());
        Window window = plot.window();
        Window whole = curve.whole().with(window);
        double[] jumps = ruler.hasSteps() ? curve.values(window, whole) : curve.piles();
        DoubleStream between = ruler.hasSteps() ? DoubleStream.empty()
            : DoubleStream.concat(window.even(POINTS), whole.even(POINTS)).map(ruler::value);
        List<double[]> points = new ArrayList<>();
        DoubleStream.concat(between, DoubleStream.of(jumps)).sorted().distinct()
            .filter(value -> Double.isFinite(ruler.position(value))).forEach(value -> {
                double above = estimate.survivalProbability(value);
                if (Arrays.binarySearch(jumps, value) >= 0) {
                    points.add(new double[] {ruler.position(value), above + estimate.probability(value)});
                }
                points.add(new double[] {ruler.position(value), above});
            });
        // Next to nothing lies further out, so the line runs on level under the other groups.
        Window far = whole.padded(FARTHEST);
        points.add(0, new double[] {far.lower(), points.get(0)[1]});
        points.add(new double[] {far.upper(), points.get(points.size() - 1)[1]});
        double[] xs = points.stream().mapToDouble(point -> point[0]).toArray();
        double[] ys = points.stream().mapToDouble(point -> 100 * (group.countsLowValues() ? 1 - point[1] : point[1]))
            .toArray();
        int[] kept = (ruler.hasSteps() ? IntStream.range(0, xs.length) : Thinning.keep(xs, ys, whole, PERCENT.upper()))
            .toArray();
        Axis across = ruler.shortList().length > 0 ? plot.axis()
            : new Axis(ruler.title(), ruler.scale(), window, whole, List.of(), Double.NEGATIVE_INFINITY);
        Layer line = Layer.of(Mark.LINE, Style.ESTIMATE, IntStream.of(kept).mapToDouble(i -> xs[i]).toArray(),
            IntStream.of(kept).mapToDouble(i -> ys[i]).toArray());
        return new Chart("Shares", across, Axis.of(group.countsLowValues() ? "Percent at or below" : "Percent above",
            Scale.LINEAR, PERCENT.padded(0.02)), List.of(line), List.of());
    }

    /** What the group's density leaves out, such as "62% are 0"; empty if nothing. */
    static String piles(ShownGroup group) {
        return Words.list(DoubleStream.of(new Curve(group.ruler(), group.estimate()).piles()).mapToObj(
            value -> Figures.percent(group.estimate().probability(value)) + " are " + Figures.exact(value)).toList());
    }
}

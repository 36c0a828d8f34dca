package org.example.repdens.core.view;

import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

import org.example.repdens.core.data.Scale;
import org.example.repdens.core.view.chart.Layer;
import org.example.repdens.core.view.chart.Mark;
import org.example.repdens.core.view.chart.Style;
import org.example.repdens.core.view.chart.Window;

/** Marks the asked quantiles and thresholds above a group's density, each in a lane of its own. */
final class LevelMarks {
    static final String LABEL = "Asked level";

    private static final int MOST = 5;
    /** As a share of the curves' height. */
    private static final double LANE = 0.13;

    private final ShownGroup group;
    private final List<ShownResult> asked;
    private final List<ShownResult> marked;

    LevelMarks(ShownGroup group) {
        this.group = group;
        asked = group.results().stream().filter(result -> Double.isFinite(result.estimate())
            && (result.asked().kind() == Asked.Kind.QUANTILE || isThreshold(result))).toList();
        marked = asked.stream().skip(Math.max(0, asked.size() - MOST))
            .sorted(Comparator.comparingDouble(LevelMarks::value)).toList();
    }

    private static boolean isThreshold(ShownResult result) {
        return result.asked().kind() == Asked.Kind.ABOVE;
    }

    private static double value(ShownResult result) {
        return isThreshold(result) ? result.asked().number() : result.estimate();
    }

    /** What the axis should reach. */
    DoubleStream values() {
        return marked.stream().mapToDouble(LevelMarks::value);
    }

    /** Adds them above the given height, and gives the height that they reach. */
    double addTo(DensityPlot plot, double top) {
        for (int i = 0; i < marked.size(); i++) {
            add(plot, marked.get(i), top * (1 + LANE * (marked.size() - i - 0.4)));
        }
        if (marked.size() < asked.size()) {
            plot.note("Only the last " + MOST + " of the " + asked.size() + " levels that were asked for are marked.");
        }
        return top * (1 + LANE * marked.size());
    }

    private void add(DensityPlot plot, ShownResult result, double height) {
        Window shown = plot.shown();
        DoubleUnaryOperator place = value -> value < 0 && group.ruler().scale() == Scale.LOG ? Double.NEGATIVE_INFINITY
            : plot.position(value);
        double x = place.applyAsDouble(value(result));
        String caption = result.title() + ": " + result.inOneLine(group.format());
        if (!shown.contains(x)) {
            plot.add(plot.caption(caption, new Window(x, x), height));
            return;
        }
        Window stretch = result.interval().filter(ends -> !isThreshold(result))
            .map(ends -> new Window(place.applyAsDouble(ends.lower()), place.applyAsDouble(ends.upper())).within(shown))
            .orElse(new Window(x, x));
        plot.add(Layer.line(Style.GUIDE, x, 0, x, height));
        plot.add(Layer.line(Style.LEVEL, stretch.lower(), height, stretch.upper(), height));
        plot.add(Layer.point(Mark.SQUARE, Style.LEVEL, x, height).labelled(LABEL));
        plot.add(Layer.text(caption, stretch, height));
    }
}

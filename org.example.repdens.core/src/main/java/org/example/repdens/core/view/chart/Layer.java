package org.example.repdens.core.view.chart;

import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Points that are drawn in one way, as positions on a chart's axes.
 *
 * @param label for the legend; empty for none
 * @param text what {@link Mark#TEXT} writes, or whose readings these are
 * @param readings for each point, the share of values above it, which a page shows at the pointer; or none
 */
public record Layer(Mark mark, Style style, double[] xs, double[] ys, String label, String text, double[] readings) {
    /** A page gets positions in these parts of an axis, which is finer than its pixels. */
    private static final int PARTS = 10_000;
    /** Browsers and Java 2D labour over dashes that run further outside a picture than this many times its size. */
    private static final double FARTHEST = 20;

    public static Layer of(Mark mark, Style style, double[] xs, double[] ys) {
        return new Layer(mark, style, xs, ys, "", "", new double[0]);
    }

    public static Layer point(Mark mark, Style style, double x, double y) {
        return of(mark, style, new double[] {x}, new double[] {y});
    }

    public static Layer line(Style style, double fromX, double fromY, double toX, double toY) {
        return of(Mark.LINE, style, new double[] {fromX, toX}, new double[] {fromY, toY});
    }

    public static Layer text(String words, double x, double y) {
        return text(words, new Window(x, x), y);
    }

    /** Beside a level stretch. */
    public static Layer text(String words, Window stretch, double y) {
        return new Layer(Mark.TEXT, Style.VALUES, new double[] {stretch.lower(), stretch.upper()}, new double[] {y, y},
            "", words, new double[0]);
    }

    /** The area between two curves. */
    public static Layer band(double[] xs, double[] lower, double[] upper) {
        return of(Mark.AREA, Style.BAND, thereAndBack(xs, xs), thereAndBack(upper, lower));
    }

    private static double[] thereAndBack(double[] there, double[] back) {
        return IntStream.range(0, 2 * there.length)
            .mapToDouble(i -> i < there.length ? there[i] : back[2 * there.length - 1 - i]).toArray();
    }

    /** An upright line at each position. */
    public static Layer stems(Style style, double[] xs, IntToDoubleFunction from, IntToDoubleFunction to) {
        return of(Mark.SEGMENTS, style, IntStream.range(0, 2 * xs.length).mapToDouble(i -> xs[i / 2]).toArray(),
            IntStream.range(0, 2 * xs.length).mapToDouble(i -> (i % 2 == 0 ? from : to).applyAsDouble(i / 2))
                .toArray());
    }

    public Layer labelled(String words) {
        return new Layer(mark, style, xs, ys, words, text, readings);
    }

    public Layer reading(String name, double[] sharesAbove) {
        return new Layer(mark, style, xs, ys, label, name, sharesAbove);
    }

    static double drawable(double position, Window window) {
        Window near = window.padded(FARTHEST);
        return Math.max(near.lower(), Math.min(near.upper(), position));
    }

    /** {@code chart.js} unpacks it. */
    public Json json(Axis x, Axis y) {
        return new Json().put("mark", mark.name().toLowerCase(Locale.ROOT)).put("style", style.key())
            .put("label", label).put("text", text).put("xs", packed(xs, x.window(), x.whole()))
            .put("ys", packed(ys, y.window(), y.whole()))
            .put("readings", packed(readings, new Window(0, 1), new Window(0, 1)));
    }

    /** The start and the unit, then whole steps from point to point: a third of the text of the numbers. */
    private static double[] packed(double[] positions, Window window, Window whole) {
        double[] packed = new double[positions.length + 2];
        packed[0] = window.lower();
        packed[1] = window.length() / PARTS;
        double reached = 0;
        for (int i = 0; i < positions.length; i++) {
            packed[i + 2] = Math.rint((drawable(positions[i], whole) - packed[0]) / packed[1]) - reached;
            reached += packed[i + 2];
        }
        return packed;
    }
}

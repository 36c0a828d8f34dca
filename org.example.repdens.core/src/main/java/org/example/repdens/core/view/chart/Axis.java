package org.example.repdens.core.view.chart;

import java.util.List;
import java.util.stream.DoubleStream;

import org.example.repdens.core.data.Scale;
import org.example.repdens.core.text.Words;

/**
 * An axis of a chart. On the log scale its positions are natural logarithms.
 *
 * @param whole what a page shows on request; it holds the window
 * @param ticks those that are given
 * @param roundFrom from this position on, the drawing adds as many round ticks as it has room for
 */
public record Axis(String title, Scale scale, Window window, Window whole, List<Tick> ticks, double roundFrom) {
    /** A labelled position. */
    public record Tick(double at, String text) { }

    public static Axis of(String title, Scale scale, Window window) {
        return new Axis(title, scale, window, window, List.of(), Double.NEGATIVE_INFINITY);
    }

    /** With no ticks but these. */
    public static Axis ticked(String title, Window window, List<Tick> ticks) {
        return new Axis(title, Scale.LINEAR, window, window, ticks, window.upper());
    }

    /** With round ticks, but none beyond this stretch of the window. */
    public static Axis ticksWithin(String title, Window window, Window ticked) {
        return ticked(title, window, DoubleStream.of(TickAxis.ticks(ticked.lower(), ticked.upper(), 4, Scale.LINEAR))
            .mapToObj(value -> new Tick(value, Words.number(value))).toList());
    }

    Json json() {
        return new Json().put("title", title).put("log", scale == Scale.LOG).put("lower", window.lower())
            .put("upper", window.upper()).put("whole", new double[] {whole.lower(), whole.upper()})
            .put("roundFrom", roundFrom).putObjects("ticks",
                ticks.stream().map(tick -> new Json().put("at", tick.at()).put("text", tick.text())).toList());
    }
}

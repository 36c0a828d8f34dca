package org.example.repdens.core.view;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.util.FastMath;
import org.example.repdens.core.evaluation.Comparison;
import org.example.repdens.core.evaluation.Comparison.Entry;
import org.example.repdens.core.text.Words;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/**
 * An axis for the loss above the best estimator: even near zero and logarithmic beyond, because good estimators differ
 * by hundredths and poor ones by tens. Such differences have no unit, so one scale serves all data.
 */
final class LossAxis extends NumberAxis {
    private static final long serialVersionUID = 1;
    private static final double EVEN_WITHIN = 0.005;
    private static final double NEAREST_END = 0.01;
    private static final double FARTHEST_END = 100;
    private static final double MARGIN = 0.3;
    /** An axis shorter than this has room for ticks between the powers of ten. */
    private static final double SHORT = 7;
    /** On a longer one, the first tick would run into zero's. */
    private static final double LONG = 13;

    LossAxis(String label, Window window) {
        super(label);
        setRange(window.lower(), window.upper());
    }

    static double position(double excess) {
        return FastMath.asinh(excess / EVEN_WITHIN);
    }

    /** The position of one end of an entry's bar: the side is -1 or 1. */
    static double barEnd(Entry entry, int side) {
        return position(entry.excess() + (entry.excessError() > 0 ? 2 * side * entry.excessError() : 0));
    }

    /** Holds the marks up to the farthest end. A bar need only be seen to cross zero, not how far. */
    static Window window(Comparison comparison) {
        Window window = new Window(position(-EVEN_WITHIN), position(NEAREST_END));
        for (Entry entry : comparison.entries()) {
            if (Math.abs(entry.excess()) <= FARTHEST_END) {
                window = window.with(new Window(position(entry.excess()),
                    Math.min(barEnd(entry, 1), position(FARTHEST_END))));
            }
        }
        return new Window(window.lower() - MARGIN, window.upper() + MARGIN);
    }

    static List<NumberTick> ticks(Window window) {
        DoubleStream sizes = window.length() < SHORT ? DoubleStream.of(0.01, 0.03, 0.1, 0.3, 1)
            : DoubleStream.of(0.01, 0.1, 1, 10, 100).skip(window.length() > LONG ? 1 : 0);
        return DoubleStream.concat(DoubleStream.of(0), sizes.flatMap(size -> DoubleStream.of(-size, size))).sorted()
            .filter(excess -> window.contains(position(excess)))
            .mapToObj(excess -> new NumberTick(position(excess), Words.number(excess).replace('-', '−'),
                TextAnchor.TOP_CENTER, TextAnchor.CENTER, 0)).toList();
    }

    @Override
    public List<NumberTick> refreshTicks(Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
        return ticks(new Window(getLowerBound(), getUpperBound()));
    }
}

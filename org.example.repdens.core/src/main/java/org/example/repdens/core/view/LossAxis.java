package org.example.repdens.core.view;

import java.util.List;
import java.util.stream.DoubleStream;

import org.apache.commons.math3.util.FastMath;
import org.example.repdens.core.evaluation.Difference;
import org.example.repdens.core.text.Words;
import org.example.repdens.core.view.chart.Axis;
import org.example.repdens.core.view.chart.Window;

/**
 * An axis for the loss above the best estimator: even near zero and logarithmic beyond, because good estimators differ
 * by hundredths and poor ones by tens. Such differences have no unit, so one scale serves all data.
 */
final class LossAxis {
    private static final double EVEN_WITHIN = 0.005;
    private static final double NEAREST_END = 0.01;
    private static final double FARTHEST_END = 100;
    private static final double MARGIN = 0.3;
    /** An axis shorter than this has room for ticks between the powers of ten. */
    private static final double SHORT = 7;
    /** On a longer one, the first tick would run into zero's. */
    private static final double LONG = 13;

    private LossAxis() {
    }

    static double position(double excess) {
        return FastMath.asinh(excess / EVEN_WITHIN);
    }

    /** Holds the marks up to the farthest end. A bar need only be seen to cross zero, not how far. */
    static Axis of(String title, List<Difference> excesses) {
        Window marks = excesses.stream().filter(excess -> Math.abs(excess.value()) <= FARTHEST_END)
            .map(excess -> new Window(position(excess.value()), position(Math.min(excess.end(1), FARTHEST_END))))
            .reduce(new Window(position(-EVEN_WITHIN), position(NEAREST_END)), Window::with);
        Window window = new Window(marks.lower() - MARGIN, marks.upper() + MARGIN);
        DoubleStream sizes = window.length() < SHORT ? DoubleStream.of(0.01, 0.03, 0.1, 0.3, 1)
            : DoubleStream.of(0.01, 0.1, 1, 10, 100).skip(window.length() > LONG ? 1 : 0);
        return Axis.ticked(title, window,
            DoubleStream.concat(DoubleStream.of(0), sizes.flatMap(size -> DoubleStream.of(-size, size))).sorted()
                .filter(excess -> window.contains(position(excess)))
                .mapToObj(excess -> new Axis.Tick(position(excess), Words.number(excess).replace('-', '−'))).toList());
    }
}

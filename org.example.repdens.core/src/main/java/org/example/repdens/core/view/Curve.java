package org.example.repdens.core.view;

import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.example.repdens.core.family.Density;
import org.example.repdens.core.observation.Recorded;
import org.example.repdens.core.steps.compact.Distribution;
import org.example.repdens.core.view.chart.Window;

/** Where one density lies on its axis, and the values at which to draw it. Piles are left aside. */
final class Curve {
    /** Quantiles at even log odds up to this size follow a density wherever it lies, and however narrow it is. */
    private static final double FARTHEST_LOG_ODDS = 8;
    private static final int QUANTILES = 49;
    private static final int EVEN_POINTS = 301;
    /** The stretch within these log odds, which leaves 2% on each side, is always shown. */
    private static final double BULK_LOG_ODDS = 4;
    /** A tail is followed further while it is this high, relative to the peak. */
    private static final double VISIBLE = 0.01;
    /** A far pile, such as a timeout, is brought into view unless that makes the axis so many times as long. */
    private static final double LONGEST_FOR_PILES = 3;

    private final Ruler ruler;
    private final Distribution density;
    private final double[] quantiles;
    private final Window bulk;
    private final double peak;

    Curve(Ruler ruler, Density density) {
        this(ruler, Distribution.of(density));
    }

    Curve(Ruler ruler, Distribution density) {
        this.ruler = ruler;
        this.density = density;
        double[] logOdds = new Window(-FARTHEST_LOG_ODDS, FARTHEST_LOG_ODDS).even(QUANTILES).toArray();
        quantiles = DoubleStream.of(logOdds).map(odds -> ruler.position(quantile(odds)))
            .toArray();
        double[] heights = DoubleStream.of(quantiles).map(ruler::value)
            .map(value -> isPile(value) ? 0 : ruler.height(density, value)).toArray();
        IntPredicate inBulk = i -> Math.abs(logOdds[i]) <= BULK_LOG_ODDS;
        peak = IntStream.range(0, QUANTILES).filter(inBulk).mapToDouble(i -> heights[i]).max().orElseThrow();
        Window smooth = Window.around(IntStream.range(0, QUANTILES).filter(inBulk.or(i -> heights[i] >= VISIBLE * peak))
            .mapToDouble(i -> quantiles[i]).toArray()).with(Window.around(ruler.shortList()));
        Window withPiles = smooth.with(aroundPiles());
        bulk = withPiles.length() <= LONGEST_FOR_PILES * smooth.length() ? withPiles : smooth;
    }

    /** Of the values that are not in a pile beside the density. */
    private double quantile(double logOdds) {
        Recorded recorded = density.recorded();
        return ruler.hasSteps() ? recorded.quantile(logOdds)
            : recorded.recording().unrounded(recorded.smooth().quantile(logOdds));
    }

    private boolean isPile(double value) {
        return !ruler.hasSteps() && density.recorded().standsOut(value);
    }

    /** The values beside the curve that have a chance worth a bar. A shared zero always has. */
    double[] piles() {
        return DoubleStream.concat(ruler.hasPile() ? DoubleStream.of(0) : DoubleStream.empty(),
            DoubleStream.of(density.recorded().spikes()).filter(value -> density.probability(value) >= VISIBLE))
            .sorted().distinct().toArray();
    }

    Window aroundPiles() {
        return Window.around(DoubleStream.of(piles()).map(ruler::position).toArray());
    }

    /** The possible values, where those are coarse steps or a list. */
    double[] steps() {
        return DoubleStream.concat(DoubleStream.of(density.points()), DoubleStream.of(ruler.shortList())).sorted()
            .distinct().toArray();
    }

    Distribution density() {
        return density;
    }

    /** The stretch that is worth drawing. Long tails would squeeze the mass into a corner. */
    Window bulk() {
        return bulk;
    }

    Window whole() {
        return ruler.family().model().hasTails() ? Window.around(quantiles).with(bulk).with(aroundPiles())
            : ruler.possible();
    }

    /** The greatest height within the bulk, where a spike at a bound does not count. */
    double peak() {
        return peak;
    }

    /** Rising values within the whole stretch, which lie closely where the density bends. */
    double[] values(Window window, Window whole) {
        if (ruler.hasSteps()) {
            return DoubleStream.of(steps()).filter(whole::contains).toArray();
        }
        double[] values = Stream.of(window.even(EVEN_POINTS), DoubleStream.of(quantiles),
            DoubleStream.of(whole.lower(), whole.upper())).flatMapToDouble(each -> each).filter(whole::contains)
            .map(ruler::value).filter(value -> !isPile(value)).sorted().distinct().toArray();
        return Thinning.keep(DoubleStream.of(values).map(ruler::position).toArray(),
            DoubleStream.of(values).map(value -> ruler.height(density, value)).toArray(), window, peak)
            .mapToDouble(i -> values[i]).toArray();
    }
}

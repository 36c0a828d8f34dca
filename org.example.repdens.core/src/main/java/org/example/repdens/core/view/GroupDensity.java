package org.example.repdens.core.view;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.example.repdens.core.data.Grid;
import org.example.repdens.core.data.Ranges;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.fitting.Interval;
import org.example.repdens.core.text.Words;
import org.example.repdens.core.training.pilot.Bandwidth;
import org.example.repdens.core.training.pilot.Kde;
import org.example.repdens.core.view.chart.Chart;
import org.example.repdens.core.view.chart.Layer;
import org.example.repdens.core.view.chart.Mark;
import org.example.repdens.core.view.chart.Style;
import org.example.repdens.core.view.chart.Window;

/** The chart of one group's estimate, with its band and values, beside what its values alone would say. */
final class GroupDensity {
    /** The band, and the curves beside the estimate, are cut off at so many times the estimate's peak. */
    private static final double HIGHEST_BAND = 2;
    private static final double HIGHEST_OTHER = 3;
    /** The strip for the values, as a share of the height. */
    private static final double STRIP = 0.08;
    /** The axis stretches by at most this share of its length to reach a value. */
    private static final double REACH = 0.5;
    private static final double LEAST_FILL = 0.02;
    private static final int KDE_POINTS = 601;
    private static final int MOST_RANGES = 200;
    /** As a share of the normal rule. Below it, a few close values would turn the KDE into spikes. */
    private static final double LEAST_BANDWIDTH = 0.2;

    private final ShownGroup group;
    private final Ruler ruler;
    private final Sample sample;
    private final Curve estimate;
    private final Optional<Curve> reference;
    private final LevelMarks levels;
    private final DensityPlot plot;

    private GroupDensity(ShownGroup group) {
        this.group = group;
        ruler = group.ruler();
        sample = group.sample();
        estimate = new Curve(ruler, group.estimate());
        reference = group.drawnReference().map(density -> new Curve(ruler, density));
        double[] positions = parts().flatMapToDouble(part -> DoubleStream.of(part.values())).map(ruler::position)
            .toArray();
        levels = new LevelMarks(group);
        Window shown = DensityPlot.withNear(estimate.bulk(), reference.orElse(estimate).bulk())
            .reaching(DoubleStream.concat(DoubleStream.of(positions), levels.values().map(ruler::position)).toArray(),
                REACH);
        plot = new DensityPlot(ruler, shown, estimate.whole().with(Window.around(positions)));
    }

    static Chart of(ShownGroup group) {
        return new GroupDensity(group).chart();
    }

    private Stream<Sample> parts() {
        return Stream.of(sample.located(), sample.censoredBelow(), sample.censoredAbove());
    }

    private Chart chart() {
        double band = addBand();
        double other = sample.isCensored() || sample.distinct() == 0 ? 0 : ruler.hasSteps() ? addShares() : addKde();
        if (reference.isPresent()) {
            other = Math.max(other, plot.curve(reference.get(), Style.POPULATION, group.referenceName(),
                group.referenceName()));
            plot.note(group.referenceExplanation());
        }
        if (group.isForChosenRows() && group.group().size() > 0) {
            plot.note("The group's values are not drawn beside its distribution, because they come from other "
                + (group.family().spec().time().isPresent() ? "times or rows" : "rows") + " too.");
        }
        // A curve that holds few of the values beside its piles is drawn that much lower.
        double peak = plot.curve(estimate, Style.ESTIMATE, group.estimateLabel(), "This group") / Math.max(LEAST_FILL,
            1 - DoubleStream.of(estimate.piles()).map(group.estimate()::probability).sum());
        double top = 1.05 * Math.max(Math.max(peak, Math.min(band, HIGHEST_BAND * peak)),
            Math.min(other, HIGHEST_OTHER * peak));
        addValues(STRIP * top);
        if (band > top) {
            plot.note("Where the band leaves the plot, little is known of the density.");
        }
        return plot.chart("Distribution", top, new Window(-STRIP * top, levels.addTo(plot, top)));
    }

    /** Gives the height that it needs, as do the next two. */
    private double addBand() {
        double[] wanted = plot.values(estimate);
        List<Optional<Interval>> known = DoubleStream.of(wanted).mapToObj(group::band).toList();
        double[] values = IntStream.range(0, wanted.length).filter(i -> known.get(i).isPresent())
            .mapToDouble(i -> wanted[i]).toArray();
        List<Interval> ends = known.stream().flatMap(Optional::stream).toList();
        double most = ruler.hasSteps() ? 1 : Double.POSITIVE_INFINITY;
        IntToDoubleFunction lower = i -> Math.min(most, ends.get(i).lower() * ruler.factor(values[i]));
        IntToDoubleFunction upper = i -> Math.min(most, ends.get(i).upper() * ruler.factor(values[i]));
        // Each step has a block of its own.
        double half = 0.3 * ruler.family().step();
        int corners = ruler.hasSteps() ? 4 : 1;
        int[] all = IntStream.range(0, corners * values.length).toArray();
        Layer band = Layer.band(
            IntStream.of(all).mapToDouble(i -> plot.position(values[i / corners]) + (i % 4 < 2 ? -half : half))
                .toArray(),
            IntStream.of(all).mapToDouble(i -> lower.applyAsDouble(i / corners)).toArray(),
            IntStream.of(all).mapToDouble(i -> (corners > 1 && i % 4 % 3 == 0 ? lower : upper)
                .applyAsDouble(i / corners)).toArray());
        plot.add(band.labelled(group.intervalLabel()));
        return plot.peak(band);
    }

    private double addShares() {
        Layer shares = Layer.of(Mark.SQUARE, Style.KDE, sample.values(),
            DoubleStream.of(sample.counts()).map(count -> count / sample.weight()).toArray());
        plot.add(shares.labelled("Own values alone"));
        return plot.peak(shares);
    }

    private double addKde() {
        Window near = plot.window().padded(1).within(ruler.possible());
        double[] piles = estimate.piles();
        double[] counts = IntStream.range(0, sample.distinct())
            .mapToDouble(i -> Arrays.binarySearch(piles, sample.value(i)) >= 0
            || !near.contains(ruler.position(sample.value(i))) ? 0 : sample.count(i)).toArray();
        Sample working = Sample.counted(sample.values(), counts).map(ruler::position);
        if (working.distinct() < 2 || working.size() < 2) {
            return 0;
        }
        Grid grid = Grid.even(near.lower(), near.upper(), KDE_POINTS);
        double bandwidth = Math.max(Bandwidth.of(working, grid),
            LEAST_BANDWIDTH * working.standardDeviation() * Math.pow(working.weight(), -0.2));
        double[] heights = DoubleStream.of(new Kde(grid, bandwidth).logDensity(working))
            .map(log -> Math.exp(log) * working.weight() / sample.weight()).toArray();
        double highest = DoubleStream.of(heights).max().orElseThrow();
        int[] kept = Thinning.keep(grid.points(), heights, near, highest)
            .filter(i -> !ruler.hasPile() || grid.point(i) >= plot.window().lower()).toArray();
        Layer kde = Layer.of(Mark.LINE, Style.KDE, IntStream.of(kept).mapToDouble(grid::point).toArray(),
            IntStream.of(kept).mapToDouble(i -> heights[i]).toArray());
        plot.add(kde.labelled("Own values alone (KDE)"));
        return plot.peak(kde);
    }

    private void addValues(double strip) {
        Sample marked = marked(sample);
        double most = DoubleStream.of(marked.counts()).max().orElse(1);
        plot.add(Layer.stems(Style.VALUES, plot.positions(marked.values()), i -> -strip,
            i -> -strip * (0.8 - 0.6 * marked.count(i) / most)).labelled("Values"));
        addLimits(sample.censoredBelow(), Mark.LEFT, "Below a limit", strip);
        addLimits(sample.censoredAbove(), Mark.RIGHT, "Above a limit", strip);
        addRanges(strip);
        double hidden = parts().mapToDouble(part -> IntStream.range(0, part.distinct())
            .filter(i -> isHidden(part.value(i))).mapToDouble(part::count).sum()).sum();
        if (hidden > 0) {
            plot.note("Beyond the edges of the usual view: "
                + Words.count(Math.max(1, Math.round(hidden * sample.size() / group.weight())), "value") + ".");
        }
    }

    /** Each as a line along the strip, higher for a more frequent one, with a tick at each end. */
    private void addRanges(double strip) {
        Ranges ranges = sample.ranges();
        if (ranges.isEmpty()) {
            return;
        }
        double most = ranges.indices().mapToDouble(ranges::count).max().orElseThrow();
        Window whole = plot.window();
        DoubleStream.Builder xs = DoubleStream.builder();
        DoubleStream.Builder ys = DoubleStream.builder();
        for (int i = 0; i < ranges.distinct(); i += 1 + ranges.distinct() / MOST_RANGES) {
            double from = ruler.position(ranges.from(i));
            double to = ruler.position(ranges.to(i));
            double left = Double.isFinite(from) ? from : Math.min(whole.lower(), to);
            double right = Double.isFinite(to) ? to : Math.max(whole.upper(), left);
            double height = -strip * (0.8 - 0.6 * ranges.count(i) / most);
            if (Double.isFinite(right - left)) {
                xs.add(left).add(right);
                ys.add(height).add(height);
                DoubleStream.of(from, to).filter(Double::isFinite).forEach(end -> {
                    xs.add(end).add(end);
                    ys.add(-strip).add(height);
                });
            }
        }
        plot.add(Layer.of(Mark.SEGMENTS, Style.VALUES, xs.build().toArray(), ys.build().toArray())
            .labelled("In a range (" + Figures.percent(ranges.weight() / group.weight()) + ")"));
    }

    private boolean isHidden(double value) {
        return !(ruler.hasPile() && value == 0) && !plot.window().contains(ruler.position(value));
    }

    /** Without values that would be taken for zeros, in the room that the log scale makes for those. */
    private Sample marked(Sample part) {
        return Sample.counted(part.values(), IntStream.range(0, part.distinct()).mapToDouble(i -> ruler.hasPile()
            && isHidden(part.value(i)) && ruler.position(part.value(i)) < plot.window().lower() ? 0 : part.count(i))
            .toArray());
    }

    private void addLimits(Sample limits, Mark mark, String label, double strip) {
        double[] xs = plot.positions(marked(limits).values());
        plot.add(Layer.of(mark, Style.CENSORED, xs, DoubleStream.of(xs).map(x -> -strip / 2).toArray()).labelled(label
            + " (" + Figures.percent(limits.weight() / Math.max(group.weight(), Double.MIN_NORMAL)) + ")"));
    }
}

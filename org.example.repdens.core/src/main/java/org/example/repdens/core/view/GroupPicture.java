package org.example.repdens.core.view;

import java.awt.Color;
import java.awt.Stroke;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.example.repdens.core.data.Grid;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.family.Density;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.steps.fit.FittedDensities;
import org.example.repdens.core.steps.fit.FittedGroup;
import org.example.repdens.core.text.Words;
import org.jfree.chart.LegendItem;

/** One group's estimate with its band and values, beside its own KDE and the population's density. */
final class GroupPicture {
    private static final Color BAND = new Color(0xcfe2f3);
    private static final Stroke ESTIMATE = Sheet.stroke(2.8);
    private static final Stroke KDE = Sheet.stroke(1.9, 7, 5);
    private static final Stroke POPULATION = Sheet.stroke(1.9, 0.5f, 4);
    private static final Stroke VALUE = Sheet.stroke(1.4);
    /** The band and the KDE are cut off at so many times the higher of the other two peaks. */
    private static final double HIGHEST_BAND = 2;
    private static final double HIGHEST_KDE = 3;
    /** The strip for the values, as a share of the height. */
    private static final double STRIP = 0.08;

    private GroupPicture() {
    }

    static byte[] draw(FittedDensities densities, FittedGroup group) {
        DensityFamily family = densities.family();
        Density population = family.density();
        GroupCurves curves = GroupCurves.of(densities, group);
        Window window = Window.of(curves.estimate()).with(Window.of(population))
            .reaching(curves.sample().values(), 0.5).padded(family.grid());
        double top = top(curves, population, window);
        DensityPlot plot = new DensityPlot(family, densities.spec().valueColumn(), window,
            new Window(-STRIP * top, top));
        List<LegendItem> legend = new ArrayList<>();
        legend.add(Sheet.line("Estimate (" + densities.options().method() + ")", Sheet.BLUE, ESTIMATE));
        if (!curves.band().isEmpty()) {
            plot.band(i -> curves.band().get(i).lower(), i -> curves.band().get(i).upper(), BAND);
            legend.add(new LegendItem(Words.number(100 * densities.options().level()) + "% band", null, null, null,
                new Rectangle2D.Double(-11, -6, 22, 12), BAND));
        }
        if (curves.kde().length > 0) {
            plot.curve(i -> curves.kde()[i], Sheet.ORANGE, KDE);
            legend.add(Sheet.line("Own values alone (KDE)", Sheet.ORANGE, KDE));
        }
        plot.curve(population::workingDensityAt, Sheet.MUTED, POPULATION);
        plot.curve(curves.estimate()::workingDensityAt, Sheet.BLUE, ESTIMATE);
        legend.add(Sheet.line("Population", Sheet.MUTED, POPULATION));
        legend.add(new LegendItem("Values", null, null, null, new Line2D.Double(0, -6, 0, 6), VALUE, Sheet.INK));
        Sample sample = curves.sample();
        double most = Arrays.stream(sample.counts()).max().orElseThrow();
        for (int i = 0; i < sample.distinct(); i++) {
            plot.mark(sample.value(i), -STRIP * top, -STRIP * top * (0.8 - 0.6 * sample.count(i) / most), Sheet.INK,
                VALUE);
        }
        String heading = Words.shortened(String.join(" / ", densities.spec().groupColumns()), 60) + " "
            + Words.quoted(group.key().label());
        boolean bandCut = !curves.band().isEmpty()
            && DensityPlot.peak(family.grid(), window, i -> curves.band().get(i).upper()) > top;
        String explanation = explanation(family, sample, window)
            + (bandCut ? " Where the band leaves the picture, little is known of the density." : "");
        return new Sheet(heading, explanation, legend).png(List.of(plot.panel("")), 420);
    }

    private static double top(GroupCurves curves, Density population, Window window) {
        Grid grid = population.family().grid();
        IntToDoubleFunction main = i -> Math.max(population.workingDensityAt(i), curves.estimate().workingDensityAt(i));
        double peak = DensityPlot.peak(grid, window, main);
        double band = DensityPlot.peak(grid, window, i -> curves.band().isEmpty() ? 0 : curves.band().get(i).upper());
        double kde = DensityPlot.peak(grid, window, i -> curves.kde().length == 0 ? 0 : curves.kde()[i]);
        return 1.05 * Math.max(peak, Math.max(Math.min(HIGHEST_BAND * peak, band), Math.min(HIGHEST_KDE * peak, kde)));
    }

    private static String explanation(DensityFamily family, Sample sample, Window window) {
        long hidden = Math.round(IntStream.range(0, sample.distinct()).filter(i -> !window.contains(sample.value(i)))
            .mapToDouble(sample::count).sum());
        return "Estimated from its " + Words.count(sample.size(), "value") + " and the shapes learnt from "
            + Words.count(family.provenance().groups(), "group") + "."
            + (hidden == 0 ? "" : " Beyond the picture's edges: " + Words.count(hidden, "value") + ".");
    }
}

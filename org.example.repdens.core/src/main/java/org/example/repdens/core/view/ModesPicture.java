package org.example.repdens.core.view;

import java.awt.Color;
import java.awt.Stroke;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.example.repdens.core.family.Density;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.text.Words;
import org.jfree.chart.JFreeChart;

/** A panel for each leading component, with its densities from low to high around the population's. */
final class ModesPicture {
    /** One for each of {@link Modes#STEPS}. */
    static final List<Color> COLOURS = IntStream.of(0x14508f, 0x3479b8, 0x68a3d0, 0xa3c8e4, 0xf3b9a2, 0xe58368,
        0xcc4a40, 0xa51429).mapToObj(Color::new).toList();
    private static final Stroke MODE = Sheet.stroke(1.7);
    private static final Stroke POPULATION = Sheet.stroke(2, 5, 5);
    /** A spike is cut off at this many times the population's peak. */
    private static final double HIGHEST = 3;

    private ModesPicture() {
    }

    static byte[] draw(DensityFamily family) {
        Window window = Modes.window(family);
        int shown = Modes.leading(family);
        Sheet sheet = new Sheet("How " + Words.quoted(family.spec().valueColumn()) + " differs between groups",
            "Each component is one typical way in which the groups differ. "
                + (shown < family.size() ? "The first " + shown + " of " + family.size() + ", learnt" : "Learnt")
                + " from " + Words.count(family.provenance().groups(), "group") + "."
                + (holdsAll(family, window) ? "" : " Some curves lie mostly beyond the edges."),
            List.of(Sheet.line("Low score (to −2 standard deviations)", COLOURS.get(0), MODE),
                Sheet.line("Population (mean)", Sheet.INK, POPULATION),
                Sheet.line("High score (to +2)", COLOURS.get(COLOURS.size() - 1), MODE)));
        return sheet.png(IntStream.range(0, shown).mapToObj(k -> panel(family, k, window)).toList(),
            shown == 1 ? 420 : shown == 2 ? 340 : 275);
    }

    private static boolean holdsAll(DensityFamily family, Window window) {
        return IntStream.range(0, Modes.leading(family)).allMatch(k -> Arrays.stream(Modes.STEPS)
            .allMatch(step -> window.contains(family.range().toWorking(Modes.at(family, k, step).quantile(0.5)))));
    }

    private static JFreeChart panel(DensityFamily family, int component, Window window) {
        Density population = family.density();
        List<Density> members = Arrays.stream(Modes.STEPS).mapToObj(step -> Modes.at(family, component, step)).toList();
        double usual = DensityPlot.peak(family.grid(), window, population::workingDensityAt);
        double peak = members.stream().mapToDouble(each -> DensityPlot.peak(family.grid(), window,
            each::workingDensityAt)).reduce(usual, Math::max);
        DensityPlot plot = new DensityPlot(family, family.spec().valueColumn(), window,
            new Window(0, 1.05 * Math.min(peak, HIGHEST * usual)));
        for (int i = 0; i < members.size(); i++) {
            plot.curve(members.get(i)::workingDensityAt, COLOURS.get(i), MODE);
        }
        plot.curve(population::workingDensityAt, Sheet.INK, POPULATION);
        double percent = 100 * family.shapes().share(component);
        return plot.panel("Component " + (component + 1) + ": "
            + (percent < 0.05 ? "under 0.1" : String.format(Locale.ROOT, "%.1f", percent)) + "% of the variance");
    }
}

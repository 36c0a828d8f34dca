package org.example.repdens.core.view;

import java.awt.Color;
import java.awt.Stroke;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.example.repdens.core.data.Grid;
import org.example.repdens.core.data.Scale;
import org.example.repdens.core.family.DensityFamily;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.XYLineAnnotation;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.DefaultXYDataset;
import org.jfree.data.xy.XYDataset;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;

/** Curves over a family's grid, drawn in the order given. They are on the working scale, so areas are shares. */
final class DensityPlot {
    private final XYPlot plot = new XYPlot();
    private final Grid grid;
    private final Window window;
    private final int[] shown;
    private final double top;
    private int layers;

    /** The heights are the bottom and top of the vertical axis. */
    DensityPlot(DensityFamily family, String column, Window window, Window heights) {
        this.window = window;
        grid = family.grid();
        top = heights.upper();
        shown = IntStream.rangeClosed(grid.cell(window.lower()), grid.cell(window.upper()) + 1).toArray();
        Scale scale = family.range().scale();
        plot.setDomainAxis(new TickAxis(scale == Scale.LOG ? column + " (log scale)" : column, window, scale));
        plot.setRangeAxis(new TickAxis(scale == Scale.LOG ? "Density of the logarithm" : "Density", heights,
            Scale.LINEAR));
        plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
    }

    static double peak(Grid grid, Window window, IntToDoubleFunction heights) {
        return IntStream.range(0, grid.size()).filter(i -> window.contains(grid.point(i))).mapToDouble(heights).max()
            .orElse(0);
    }

    void curve(IntToDoubleFunction heights, Color colour, Stroke stroke) {
        path(IntStream.of(shown).mapToDouble(grid::point).toArray(),
            IntStream.of(shown).mapToDouble(i -> drawable(heights.applyAsDouble(i))).toArray(), colour, stroke);
    }

    void band(IntToDoubleFunction lower, IntToDoubleFunction upper, Color colour) {
        YIntervalSeries series = new YIntervalSeries("band");
        for (int i : shown) {
            series.add(grid.point(i), 0, drawable(lower.applyAsDouble(i)), drawable(upper.applyAsDouble(i)));
        }
        YIntervalSeriesCollection dataset = new YIntervalSeriesCollection();
        dataset.addSeries(series);
        DeviationRenderer renderer = new DeviationRenderer(false, false);
        renderer.setSeriesFillPaint(0, colour);
        renderer.setAlpha(1);
        add(dataset, renderer);
    }

    /** An upright line, if it lies in the window. */
    void mark(double x, double from, double to, Color colour, Stroke stroke) {
        if (window.contains(x)) {
            plot.addAnnotation(new XYLineAnnotation(x, from, x, to, stroke, colour));
        }
    }

    private void path(double[] xs, double[] ys, Color colour, Stroke stroke) {
        DefaultXYDataset dataset = new DefaultXYDataset();
        dataset.addSeries("curve", new double[][] {xs, ys});
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
        renderer.setDrawSeriesLineAsPath(true);
        renderer.setSeriesPaint(0, colour);
        renderer.setSeriesStroke(0, stroke);
        add(dataset, renderer);
    }

    /** Java 2D labours over dashes that lie far outside the picture. */
    private double drawable(double height) {
        return Math.min(height, 20 * top);
    }

    private void add(XYDataset dataset, XYItemRenderer renderer) {
        plot.setDataset(layers, dataset);
        plot.setRenderer(layers++, renderer);
    }

    JFreeChart panel(String title) {
        return Sheet.panel(title, plot);
    }
}

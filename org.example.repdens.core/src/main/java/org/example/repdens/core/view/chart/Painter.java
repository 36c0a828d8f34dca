package org.example.repdens.core.view.chart;

import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

import org.jfree.chart.LegendItem;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/** Draws a layer into a picture. */
final class Painter extends AbstractXYAnnotation {
    private static final long serialVersionUID = 1;
    private static final double RADIUS = 3.5;
    private static final float TEXT_GAP = 10;

    private final transient Layer layer;

    Painter(Layer layer) {
        this.layer = layer;
    }

    @Override
    public void draw(Graphics2D graphics, XYPlot plot, Rectangle2D area, ValueAxis across, ValueAxis up, int index,
        PlotRenderingInfo info) {
        double[] xs = pixels(layer.xs(), across, area, RectangleEdge.BOTTOM);
        double[] ys = pixels(layer.ys(), up, area, RectangleEdge.LEFT);
        graphics.setPaint(layer.style().colour());
        graphics.setStroke(layer.style().stroke());
        switch (layer.mark()) {
            case LINE, SEGMENTS, ARROW -> graphics.draw(path(xs, ys));
            case AREA -> graphics.fill(path(xs, ys));
            case TEXT -> {
                boolean leftwards = xs[0] > area.getCenterX();
                graphics.setFont(Sheet.TEXT.deriveFont(12f));
                TextUtils.drawAlignedString(layer.text(), graphics, (float) xs[0] + (leftwards ? -TEXT_GAP : TEXT_GAP),
                    (float) ys[0], leftwards ? TextAnchor.CENTER_RIGHT : TextAnchor.CENTER_LEFT);
            }
            default -> IntStream.range(0, xs.length).forEach(i -> graphics.fill(symbol(xs[i], ys[i])));
        }
    }

    private static double[] pixels(double[] positions, ValueAxis axis, Rectangle2D area, RectangleEdge edge) {
        Window window = new Window(axis.getLowerBound(), axis.getUpperBound());
        return DoubleStream.of(positions).map(each -> axis.valueToJava2D(Layer.drawable(each, window), area, edge))
            .toArray();
    }

    private Shape path(double[] xs, double[] ys) {
        Path2D path = new Path2D.Double();
        for (int i = 0; i < xs.length; i++) {
            if (i == 0 || layer.mark() == Mark.SEGMENTS && i % 2 == 0) {
                path.moveTo(xs[i], ys[i]);
            } else {
                path.lineTo(xs[i], ys[i]);
            }
        }
        return path;
    }

    private Shape symbol(double x, double y) {
        return switch (layer.mark()) {
            case DOT -> new Ellipse2D.Double(x - RADIUS, y - RADIUS, 2 * RADIUS, 2 * RADIUS);
            case SQUARE -> new Rectangle2D.Double(x - RADIUS, y - RADIUS, 2 * RADIUS, 2 * RADIUS);
            case UP -> triangle(x, y, 0, -1);
            case DOWN -> triangle(x, y, 0, 1);
            case LEFT -> triangle(x, y, -1, 0);
            case RIGHT -> triangle(x, y, 1, 0);
            case AREA -> new Rectangle2D.Double(x - 11, y - 6, 22, 12);
            case SEGMENTS -> new Line2D.Double(x, y - 6, x, y + 6);
            case LINE, ARROW, TEXT -> new Line2D.Double(x - 12, y, x + 12, y);
        };
    }

    /** Its base lies at the point. */
    private Shape triangle(double x, double y, int right, int down) {
        return path(new double[] {x + 5 * down, x + 8 * right, x - 5 * down},
            new double[] {y + 5 * right, y + 8 * down, y - 5 * right});
    }

    LegendItem legendItem() {
        Shape shape = symbol(0, 0);
        return shape instanceof Line2D
            ? new LegendItem(layer.label(), null, null, null, shape, layer.style().stroke(), layer.style().colour())
            : new LegendItem(layer.label(), null, null, null, shape, layer.style().colour());
    }
}

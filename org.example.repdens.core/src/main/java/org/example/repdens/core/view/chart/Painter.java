package org.example.repdens.core.view.chart;

import java.awt.Color;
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
import org.jfree.chart.ui.RectangleEdge;

/** Draws a layer into a picture. */
final class Painter extends AbstractXYAnnotation {
    private static final long serialVersionUID = 1;
    private static final double RADIUS = 3.5;
    private static final float TEXT_GAP = 10;
    private static final Color GROUND = new Color(255, 255, 255, 200);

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
            case BAR -> {
                double base = up.valueToJava2D(0, area, RectangleEdge.LEFT);
                IntStream.range(0, xs.length).forEach(i -> graphics.fill(
                    new Rectangle2D.Double(xs[i] - RADIUS, ys[i], 2 * RADIUS, base - ys[i])));
            }
            case TEXT -> write(graphics, area, xs[0], xs[1], ys[0]);
            default -> IntStream.range(0, xs.length).forEach(i -> graphics.fill(symbol(xs[i], ys[i])));
        }
    }

    /** On a white ground, and within the plot even if that covers the stretch. */
    private void write(Graphics2D graphics, Rectangle2D area, double from, double to, double y) {
        graphics.setFont(Sheet.TEXT.deriveFont(12f));
        Rectangle2D box = graphics.getFontMetrics().getStringBounds(layer.text(), graphics);
        double beside = (from + to) / 2 > area.getCenterX() ? from - TEXT_GAP - box.getWidth() : to + TEXT_GAP;
        double left = Math.max(area.getMinX(), Math.min(area.getMaxX() - box.getWidth(), beside));
        graphics.setPaint(GROUND);
        graphics.fill(new Rectangle2D.Double(left, y - box.getHeight() / 2, box.getWidth(), box.getHeight()));
        graphics.setPaint(layer.style().colour());
        graphics.drawString(layer.text(), (float) left, (float) (y - box.getCenterY()));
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
            case SQUARE, BAR -> new Rectangle2D.Double(x - RADIUS, y - RADIUS, 2 * RADIUS, 2 * RADIUS);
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

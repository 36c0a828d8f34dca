package org.example.repdens.core.view;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.example.repdens.core.evaluation.Comparison;
import org.example.repdens.core.evaluation.Comparison.Entry;
import org.example.repdens.core.evaluation.SizeBand;
import org.example.repdens.core.text.Words;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.annotations.XYLineAnnotation;
import org.jfree.chart.annotations.XYTextAnnotation;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.xy.DefaultXYDataset;

/** A panel for each band of sizes, with a row for each estimator: how much more it loses than the best. */
final class EvaluationPicture {
    private static final Shape DOT = new Ellipse2D.Double(-4.5, -4.5, 9, 9);
    private static final Shape SQUARE = new Rectangle2D.Double(-4, -4, 8, 8);
    private static final int ROW_HEIGHT = 20;

    private EvaluationPicture() {
    }

    static byte[] draw(Comparison comparison) {
        List<LegendItem> legend = new ArrayList<>(List.of(
            new LegendItem("Uses the learnt shapes", null, null, null, DOT, Sheet.BLUE),
            new LegendItem("Uses none", null, null, null, SQUARE, Sheet.ORANGE),
            Sheet.line("± 2 standard errors", Sheet.MUTED, Sheet.stroke(1.6))));
        if (comparison.entries().stream().anyMatch(entry -> entry.nonFinite() > 0)) {
            legend.add(Sheet.line("* Failed on some groups, which are left out", Color.WHITE, Sheet.stroke(0)));
        }
        Window axis = LossAxis.window(comparison);
        return new Sheet("Which estimator predicts unseen values best?", comparison.verdict(), legend).png(
            EvaluationData.bands(comparison).stream().map(band -> panel(comparison, band, axis)).toList(),
            85 + ROW_HEIGHT * comparison.estimators().size());
    }

    private static JFreeChart panel(Comparison comparison, SizeBand band, Window axis) {
        List<Entry> entries = EvaluationData.entries(comparison, band);
        SymbolAxis names = new SymbolAxis(null, entries.stream()
            .map(entry -> entry.estimator().label() + (entry.nonFinite() > 0 ? " *" : "")).toArray(String[]::new));
        names.setGridBandsVisible(false);
        names.setInverted(true);
        names.setRange(-0.6, entries.size() - 0.4);
        DefaultXYDataset points = new DefaultXYDataset();
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(false, true);
        XYPlot plot = new XYPlot(points,
            new LossAxis("Loss above " + comparison.best().label() + " (lower is better)", axis), names, renderer);
        plot.addDomainMarker(new ValueMarker(0, Sheet.INK, Sheet.stroke(1)), Layer.BACKGROUND);
        for (int row = 0; row < entries.size(); row++) {
            Entry entry = entries.get(row);
            Color colour = entry.estimator().usesFamily() ? Sheet.BLUE : Sheet.ORANGE;
            double position = LossAxis.position(entry.excess());
            points.addSeries(row, new double[][] {{axis.contains(position) ? position : Double.NaN}, {row}});
            renderer.setSeriesPaint(row, colour);
            renderer.setSeriesShape(row, entry.estimator().usesFamily() ? DOT : SQUARE);
            if (!axis.contains(position)) {
                plot.addAnnotation(beyond(entry.excess(), row, axis));
            } else if (entry.excessError() > 0) {
                plot.addAnnotation(new XYLineAnnotation(Math.max(axis.lower(), LossAxis.barEnd(entry, -1)), row,
                    Math.min(axis.upper(), LossAxis.barEnd(entry, 1)), row, Sheet.stroke(1.6), colour));
            }
        }
        return Sheet.panel(EvaluationData.title(comparison, band), plot);
    }

    private static XYTextAnnotation beyond(double excess, int row, Window axis) {
        boolean left = excess < 0;
        String figure = Words.number(excess, 3);
        XYTextAnnotation note = new XYTextAnnotation(Double.isNaN(excess) ? "no result"
            : left ? "← " + figure : figure + " →", left ? axis.lower() : axis.upper(), row);
        note.setTextAnchor(left ? TextAnchor.CENTER_LEFT : TextAnchor.CENTER_RIGHT);
        note.setFont(Sheet.TEXT.deriveFont(12f));
        note.setPaint(Sheet.INK);
        note.setBackgroundPaint(Color.WHITE);
        return note;
    }
}

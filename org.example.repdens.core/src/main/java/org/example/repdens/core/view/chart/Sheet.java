package org.example.repdens.core.view.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.jfree.chart.ChartUtils;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.block.RectangleConstraint;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.title.Title;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.Range;

/** The look that all pictures share: a heading and a legend above a grid of panels. */
public final class Sheet {
    static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 13);

    private static final Color INK = Style.VALUES.colour();
    private static final Color MUTED = Style.POPULATION.colour();
    private static final Color RULE = new Color(0xe6eaef);
    private static final int WIDTH = 960;
    private static final int MARGIN = 16;
    /** Pixels per point: sharp on dense screens too. */
    private static final double RESOLUTION = 1.25;

    private final List<Title> header;
    private final List<Chart> charts;

    /** The legend has the labelled layers of all charts, and the explanation gains their notes. */
    public Sheet(String heading, String explanation, List<Chart> charts) {
        this.charts = List.copyOf(charts);
        Map<String, Layer> labelled = new LinkedHashMap<>();
        charts.stream().flatMap(chart -> chart.layers().stream()).filter(layer -> !layer.label().isEmpty())
            .forEach(layer -> labelled.putIfAbsent(layer.label(), layer));
        LegendItemCollection items = new LegendItemCollection();
        labelled.values().forEach(layer -> items.add(new Painter(layer).legendItem()));
        String words = Stream.concat(Stream.of(explanation), charts.stream().flatMap(chart -> chart.notes().stream()))
            .distinct().collect(Collectors.joining(" "));
        LegendTitle key = new LegendTitle(() -> items);
        key.setItemFont(TEXT);
        key.setItemPaint(INK);
        key.setItemLabelPadding(new RectangleInsets(2, 4, 2, 18));
        key.setHorizontalAlignment(HorizontalAlignment.LEFT);
        header = List.of(text(heading, TEXT.deriveFont(Font.BOLD, 19), INK), text(words, TEXT, MUTED), key);
    }

    private static TextTitle text(String words, Font font, Color colour) {
        TextTitle title = new TextTitle(words, font);
        title.setPaint(colour);
        title.setHorizontalAlignment(HorizontalAlignment.LEFT);
        title.setTextAlignment(HorizontalAlignment.LEFT);
        return title;
    }

    /** An empty title leaves no gap. */
    private static JFreeChart panel(Chart content) {
        String title = content.title();
        XYPlot plot = new XYPlot(null, new TickAxis(content.x()), new TickAxis(content.y()),
            new XYLineAndShapeRenderer());
        content.layers().forEach(layer -> plot.addAnnotation(new Painter(layer)));
        content.right().ifPresent(axis -> plot.setRangeAxis(1, new TickAxis(axis)));
        plot.setBackgroundPaint(Color.WHITE);
        plot.setOutlineVisible(false);
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        plot.setInsets(new RectangleInsets(8, 2, 8, 22));
        plot.setDomainGridlinePaint(RULE);
        plot.setRangeGridlinePaint(RULE);
        plot.setDomainGridlineStroke(new BasicStroke(1));
        plot.setRangeGridlineStroke(new BasicStroke(1));
        for (ValueAxis axis : Stream.of(plot.getDomainAxis(), plot.getRangeAxis(), plot.getRangeAxis(1))
            .filter(Objects::nonNull).toList()) {
            axis.setLabelFont(TEXT);
            axis.setLabelPaint(INK);
            axis.setTickLabelFont(TEXT.deriveFont(12f));
            axis.setTickLabelPaint(MUTED);
            axis.setTickMarksVisible(false);
            axis.setAxisLineVisible(axis == plot.getDomainAxis());
        }
        JFreeChart chart = new JFreeChart(null, null, plot, false);
        chart.setBackgroundPaint(Color.WHITE);
        if (!title.isEmpty()) {
            chart.setTitle(text(title, TEXT.deriveFont(Font.BOLD, 14), INK));
        }
        return chart;
    }

    /** Two panels to a row; of an odd number, the first has a row to itself. */
    public byte[] png(int panelHeight) {
        return png(panelHeight, 0.5);
    }

    /** The left panel of a row has this share of its width. */
    public byte[] png(int panelHeight, double leftShare) {
        List<JFreeChart> panels = charts.stream().map(Sheet::panel).toList();
        int odd = panels.size() % 2;
        double inner = WIDTH - 2 * MARGIN;
        double top = drawHeader(new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB)) + 8;
        int height = (int) top + (panels.size() + odd) / 2 * panelHeight + MARGIN / 2;
        BufferedImage image = new BufferedImage((int) (WIDTH * RESOLUTION), (int) (height * RESOLUTION),
            BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = graphics(image);
        graphics.setBackground(Color.WHITE);
        graphics.clearRect(0, 0, WIDTH, height);
        drawHeader(image);
        for (int i = 0; i < panels.size(); i++) {
            int place = i < odd ? 0 : i + odd;
            double share = i < odd ? 1 : place % 2 == 0 ? leftShare : 1 - leftShare;
            panels.get(i).draw(graphics, new Rectangle2D.Double(MARGIN + place % 2 * leftShare * inner,
                top + place / 2 * panelHeight, share * inner, panelHeight));
        }
        graphics.dispose();
        try (ByteArrayOutputStream out = new ByteArrayOutputStream()) {
            ChartUtils.writeBufferedImageAsPNG(out, image);
            return out.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns where the header ends. */
    private double drawHeader(BufferedImage image) {
        Graphics2D graphics = graphics(image);
        double top = MARGIN;
        for (Title title : header) {
            var size = title.arrange(graphics,
                new RectangleConstraint(new Range(0, WIDTH - 2 * MARGIN), new Range(0, WIDTH)));
            title.draw(graphics, new Rectangle2D.Double(MARGIN, top, size.width, size.height));
            top += size.height + 5;
        }
        graphics.dispose();
        return top;
    }

    private static Graphics2D graphics(BufferedImage image) {
        Graphics2D graphics = image.createGraphics();
        graphics.scale(RESOLUTION, RESOLUTION);
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        return graphics;
    }
}

package org.example.repdens.core.view.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.example.repdens.core.data.Scale;
import org.example.repdens.core.text.Words;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/** An axis over the working scale, with a few round ticks in the user's unit that read the same in every locale. */
final class TickAxis extends NumberAxis {
    private static final long serialVersionUID = 1;
    private static final int LONGEST_LABEL = 56;

    private final transient Axis axis;

    TickAxis(Axis axis) {
        super(axis.title().isEmpty() ? null : Words.shortened(axis.title(), LONGEST_LABEL));
        this.axis = axis;
        setRange(axis.window().lower(), axis.window().upper());
    }

    @Override
    public List<NumberTick> refreshTicks(Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
        boolean across = RectangleEdge.isTopOrBottom(edge);
        Stream<Axis.Tick> round = axis.roundFrom() < getUpperBound() ? roundTicks(across, area) : Stream.empty();
        TextAnchor anchor = across ? TextAnchor.TOP_CENTER
            : edge == RectangleEdge.RIGHT ? TextAnchor.CENTER_LEFT : TextAnchor.CENTER_RIGHT;
        return Stream.concat(axis.ticks().stream(), round).map(tick -> new NumberTick(tick.at(),
            tick.text().replaceFirst("^-", "−"), anchor, TextAnchor.CENTER, 0)).toList();
    }

    private Stream<Axis.Tick> roundTicks(boolean across, Rectangle2D area) {
        Scale scale = axis.scale();
        double lower = scale.toUser(Math.max(getLowerBound(), axis.roundFrom()));
        double upper = scale.toUser(getUpperBound());
        int digits = 3 + (int) Math.log10(Math.max(1, Math.max(-lower, upper) / (upper - lower)));
        double room = across ? area.getWidth() / Math.max(48, 22 + 8 * Words.number(upper, digits).length())
            : area.getHeight() / 40;
        return DoubleStream.of(ticks(lower, upper, Math.max(2, room), scale))
            .mapToObj(value -> new Axis.Tick(scale.toWorking(value), Words.number(value, digits + 1)));
    }

    /** About as many round numbers as there is room for. */
    static double[] ticks(double lower, double upper, double room, Scale scale) {
        if (scale == Scale.LOG && upper > 5 * lower) {
            double decades = Math.log10(upper) - Math.log10(lower);
            int stride = (int) Math.ceil(decades / room);
            double[] leads = 6 * decades <= room ? new double[] {1, 2, 3, 5, 7}
                : 3 * decades <= room + 1 ? new double[] {1, 2, 5}
                : 2 * decades <= room + 1 ? new double[] {1, 3} : new double[] {1};
            return IntStream.rangeClosed((int) Math.floor(Math.log10(lower)), (int) Math.ceil(Math.log10(upper)))
                .filter(power -> power % stride == 0).boxed()
                .flatMapToDouble(power -> DoubleStream.of(leads).map(lead -> lead * Math.pow(10, power)))
                .filter(value -> value >= lower && value <= upper).toArray();
        }
        double least = (upper - lower) / room;
        double power = Math.pow(10, Math.floor(Math.log10(least)));
        double step = DoubleStream.of(1, 2, 5).map(lead -> lead * power).filter(each -> each >= 0.85 * least)
            .findFirst().orElse(10 * power);
        double first = Math.ceil(lower / step);
        return IntStream.rangeClosed(0, (int) (upper / step - first)).mapToDouble(i -> (first + i) * step + 0.0)
            .toArray();
    }
}

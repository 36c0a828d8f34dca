package org.example.repdens.core.rows;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

import org.example.repdens.core.data.Sample;
import org.example.repdens.core.data.SampleBuilder;

/** Turns a group's rows into the values that they would have had as ordinary rows. */
final class Ordinary {
    /** Equal rounded values are spread over their step, at so many points at most. */
    private static final int MOST_POINTS = 64;

    private Ordinary() {
    }

    /** @param counts how many observations each point holds */
    static Sample values(RowModel model, Line line, List<Line.Point> points, IntToLongFunction counts) {
        SampleBuilder exact = new SampleBuilder();
        SampleBuilder below = new SampleBuilder();
        SampleBuilder above = new SampleBuilder();
        double[] through = line.through();
        double size = points.stream().mapToDouble(Line.Point::weight).sum();
        // The group's own slopes have taken some of its spread, which is put back.
        double taken = points.stream().mapToDouble(point -> point.weight() * line.leverage(point)).sum()
            - (1 - line.covariance()[0][0] / model.lineCovariance()[0][0]);
        double widening = through.length == 1 || size < 2 ? 1 : 1 / Math.sqrt(Math.max(0.5, 1 - taken / (size - 1)));
        double centre = line.centre() - model.context().of(Context.Mix.of(points));
        DoubleUnaryOperator toValue = score -> model.axis().transform()
            .toUser(centre + widening * model.spread() * score);
        for (int i = 0; i < points.size(); i++) {
            Line.Point point = points.get(i);
            CutNormal cut = point.cut(through);
            if (Double.isInfinite(cut.to() - cut.from())) {
                double limit = Double.isInfinite(cut.from()) ? cut.to() : cut.from();
                add(Double.isInfinite(cut.from()) ? below : above, toValue.applyAsDouble(limit), point.weight());
                continue;
            }
            int parts = cut.isShort() ? 1 : (int) Math.min(MOST_POINTS, counts.applyAsLong(i));
            for (int part = 0; part < parts; part++) {
                add(exact, toValue.applyAsDouble(cut.quantile((part + CutNormal.lot(i)) / parts)),
                    point.weight() / parts);
            }
        }
        Sample sample = exact.build().withCensored(below.build(), above.build());
        return points.isEmpty() ? sample : sample.withSize(IntStream.range(0, points.size()).mapToLong(counts).sum());
    }

    private static void add(SampleBuilder sample, double value, double count) {
        if (Double.isFinite(value)) {
            sample.add(value, count);
        }
    }
}

package org.example.repdens.core.rows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

import org.example.repdens.core.data.Grid;
import org.example.repdens.core.model.Curve;
import org.example.repdens.core.model.Transform;
import org.example.repdens.core.model.Warp;

/**
 * A kernel estimate of the standardised residuals' density. The family will learn whatever shape they have, so a scale
 * must not win just because it makes them normal.
 */
final class ResidualLaw {
    /** In the coordinate that is even in the bulk and logarithmic in the tails. */
    private static final Grid CELLS = Grid.even(-8, 8, 321);
    private static final double BANDWIDTH = 0.15;

    private final double[] counts = new double[CELLS.size()];
    private final List<CutNormal> cuts = new ArrayList<>();
    private final List<Line.Point> points = new ArrayList<>();

    void add(Line.Point point, CutNormal cut) {
        points.add(point);
        cuts.add(cut);
        int parts = cut.isShort() ? 1 : 5;
        for (int part = 0; part < parts; part++) {
            counts[CELLS.cell(Warp.toT(cut.quantile((part + 0.5) / parts)))] += point.weight() / parts;
        }
    }

    /** Of all values that were added, in the user's unit. */
    double logLikelihood(Transform transform) {
        double[] logs = new double[counts.length];
        for (int i = 0; i < logs.length; i++) {
            // One more value lies anywhere, so that no density is zero.
            double sum = BANDWIDTH / CELLS.length();
            for (int j = 0; j < counts.length - 1; j++) {
                double distance = (CELLS.point(i) - (CELLS.point(j) + CELLS.point(j + 1)) / 2) / BANDWIDTH;
                sum += Math.abs(distance) < 5 ? counts[j] * Math.exp(-distance * distance / 2) : 0;
            }
            logs[i] = Math.log(sum * Warp.slope(Warp.toU(CELLS.point(i))));
        }
        Curve density = new Curve(Arrays.stream(CELLS.points()).map(Warp::toU).toArray(), logs, 1, 1);
        double sum = 0;
        for (int i = 0; i < cuts.size(); i++) {
            CutNormal cut = cuts.get(i);
            Line.Point point = points.get(i);
            sum += point.weight() * (cut.to() > cut.from() ? density.logBetween(cut.from(), cut.to())
                : density.logDensity(cut.from()) + transform.logJacobian(point.stretch().middle())
                    - Math.log(point.spread()));
        }
        return sum;
    }
}

package org.example.repdens.core.family;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

import org.example.repdens.core.data.Grid;
import org.example.repdens.core.data.Range;
import org.example.repdens.core.data.Scale;
import org.example.repdens.core.model.Extent;
import org.example.repdens.core.model.Frame;
import org.example.repdens.core.model.Law;
import org.example.repdens.core.model.Population;
import org.example.repdens.core.model.Splines;
import org.example.repdens.core.model.Warp;

/**
 * A predictive family in the paper's form: the typical group's log density and the components, on a grid of the working
 * scale. For the level and the spread, the function is the slope of the log density in that parameter.
 */
record TypicalShapes(Range range, Shapes shapes) {
    static TypicalShapes of(Population population, List<Extent> extents) {
        Law law = population.law();
        Frame frame = law.frame();
        Law.Member centre = law.centre();
        double spread = Math.exp(centre.logSpread());
        double lowerU = (frame.lowerEnd() - centre.level()) / spread;
        double upperU = (frame.upperEnd() - centre.level()) / spread;
        double from = Math.max(law.splines().lower().t(), Math.min(Warp.toT(lowerU), Warp.toT(upperU) - 1));
        double to = Math.min(law.splines().upper().t(), Math.max(Warp.toT(upperU), Warp.toT(lowerU) + 1));
        double[] us = Arrays.stream(Grid.even(Math.max(from, Warp.toT(lowerU)), Math.min(to, Warp.toT(upperU)),
            population.points()).points()).map(Warp::toU).toArray();
        double[] working = Arrays.stream(us).map(u -> frame.centre() + frame.unit() * (centre.level() + spread * u))
            .toArray();
        double slack = 1e-9 * (working[us.length - 1] - working[0]);
        Range range = new Range(end(working[0], frame.recording().lowest(), slack, frame.scale()),
            end(working[us.length - 1], frame.recording().highest(), slack, frame.scale()), frame.scale());
        working[0] = frame.scale().toWorking(range.lower());
        working[us.length - 1] = frame.scale().toWorking(range.upper());

        double[] mean = new double[us.length];
        double[][] functions = new double[law.size()][us.length];
        Splines.Point point = law.splines().new Point();
        for (int i = 0; i < us.length; i++) {
            mean[i] = point.moveTo(us[i], centre.coefficients()).log();
            for (int k = 0; k < functions.length; k++) {
                functions[k][i] = k >= law.placement() ? point.valueOf(law.loadings()[k - law.placement()])
                    : k == 0 ? -point.slope() / spread : -1 - us[i] * point.slope();
            }
        }
        List<Component> components = IntStream.range(0, functions.length).mapToObj(k -> Component.of(functions[k],
            extents.get(k).variance(), law.prior().covariance()[k][k], extents.get(k).lower(), extents.get(k).upper()))
            .toList();
        return new TypicalShapes(range, Shapes.of(Grid.of(working), mean, components,
            extents.stream().mapToDouble(Extent::variance).sum()));
    }

    /** The bound itself where the grid ends at it. */
    private static double end(double working, double bound, double slack, Scale scale) {
        return Math.abs(working - scale.toWorking(bound)) <= slack ? bound : scale.toUser(working);
    }
}

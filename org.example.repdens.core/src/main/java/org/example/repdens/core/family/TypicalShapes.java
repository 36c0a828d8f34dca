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
import org.example.repdens.core.observation.Recording;

/**
 * A predictive family in the paper's form: the typical group's log density and the components, on a grid of the working
 * scale that spans all groups. For level and spread, the function is the log density's slope in that parameter.
 */
record TypicalShapes(Range range, Shapes shapes) {
    private static final double MARGIN = 0.1;
    /** A long tail on a logarithm may reach beyond all numbers. */
    private static final double HUGE = 1e300;

    static TypicalShapes of(Population population, List<Extent> extents) {
        Law law = population.law();
        Frame frame = law.frame();
        Law.Member centre = law.centre();
        double spread = Math.exp(centre.logSpread());
        // As far as the knots, and a margin beyond all groups' values, but within the bounds.
        double margin = MARGIN * (population.highest() - population.lowest());
        Recording recording = frame.recording();
        double from = Math.max(Double.isInfinite(recording.lowerEnd())
            ? frame.toX(recording.lowest() - recording.step())
            : frame.lowerEnd(), Math.min(population.lowest() - margin,
            centre.level() + spread * Warp.toU(law.splines().lower().t())));
        double to = Math.min(Double.isInfinite(recording.upperEnd()) ? frame.toX(recording.highest() + recording.step())
            : frame.upperEnd(), Math.max(population.highest() + margin,
            centre.level() + spread * Warp.toU(law.splines().upper().t())));
        from = Math.max(from, frame.toX(frame.scale() == Scale.LOG ? 1 / HUGE : -HUGE));
        to = Math.min(to, frame.toX(HUGE));
        double[] us = points((from - centre.level()) / spread, (to - centre.level()) / spread, population.points());
        double[] gs = Arrays.stream(us).map(u -> frame.centre() + frame.unit() * (centre.level() + spread * u))
            .toArray();
        // The scale for both signs is linear to all but the model.
        boolean bent = frame.transform().knee() > 0;
        double[] working = bent ? Arrays.stream(gs).map(frame.transform()::toUser).toArray() : gs;
        double slack = 1e-9 * (working[us.length - 1] - working[0]);
        Range range = new Range(end(working[0], recording.lowest(), slack, frame.scale()),
            end(working[us.length - 1], recording.highest(), slack, frame.scale()), frame.scale());
        working[0] = frame.scale().toWorking(range.lower());
        working[us.length - 1] = frame.scale().toWorking(range.upper());

        double[] mean = new double[us.length];
        double[][] functions = new double[law.size()][us.length];
        Splines.Point point = law.splines().new Point();
        for (int i = 0; i < us.length; i++) {
            mean[i] = point.moveTo(us[i], centre.coefficients()).log()
                + (bent ? frame.transform().logJacobian(gs[i]) : 0);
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

    /** Half way between even steps in u, which suit all groups, and even steps in t, which suit the typical one. */
    private static double[] points(double from, double to, int count) {
        double[] fine = Arrays.stream(Grid.even(Warp.toT(from), Warp.toT(to), count).points()).map(Warp::toU).toArray();
        Grid position = Grid.of(IntStream.range(0, count)
            .mapToDouble(i -> i / (count - 1.0) + (fine[i] - from) / (to - from)).toArray());
        return Arrays.stream(Grid.even(position.lower(), position.upper(), count).points())
            .map(at -> position.interpolate(fine, at)).toArray();
    }

    /** The bound itself where the grid ends at it. */
    private static double end(double working, double bound, double slack, Scale scale) {
        return Math.abs(working - scale.toWorking(bound)) <= slack ? bound : scale.toUser(working);
    }
}

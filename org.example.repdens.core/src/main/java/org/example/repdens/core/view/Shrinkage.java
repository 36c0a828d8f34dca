package org.example.repdens.core.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

import org.example.repdens.core.data.Scale;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.family.MomentPrior;
import org.example.repdens.core.fitting.ComponentRule;
import org.example.repdens.core.fitting.FittedDensity;
import org.example.repdens.core.fitting.Fitting;
import org.example.repdens.core.fitting.Method;
import org.example.repdens.core.rows.RowModel;
import org.example.repdens.core.view.chart.Axis;
import org.example.repdens.core.view.chart.Chart;
import org.example.repdens.core.view.chart.Json;
import org.example.repdens.core.view.chart.Layer;
import org.example.repdens.core.view.chart.Mark;
import org.example.repdens.core.view.chart.Style;
import org.example.repdens.core.view.chart.Window;

/**
 * The paper's shrinkage picture: from a group's MLE to its estimate, on the first two components, in standard
 * deviations of the groups. BLUP in a bounded family shrinks moment coordinates; all else shrinks the scores.
 */
final class Shrinkage {
    private static final double[] CONTOUR_SHARES = {0.5, 0.9, 0.99};
    /** The same shares of a single normal variable lie within so many standard deviations. */
    private static final double[] CONTOUR_REACHES = {0.674, 1.645, 2.576};
    private static final String CONTOUR_LABEL = "50%, 90% and 99% of the population";
    private static final Window USUAL = new Window(-3.1, 3.1);
    /** A far MLE is drawn on the way there, so many standard deviations out. */
    private static final double FARTHEST = 8;

    private final ShownGroup group;
    private final DensityFamily family;
    private final FittedDensity fit;
    private final int axes;
    private final boolean moments;

    Shrinkage(ShownGroup group, FittedDensity fit) {
        this.group = group;
        this.fit = fit;
        family = group.family();
        axes = Math.min(2, fit.naturalParameters().length);
        moments = fit.method() == Method.BLUP && !family.isPredictive();
    }

    /** The training groups, which a page draws behind each chart that has the scores of two components. */
    static Json crowd(DensityFamily family) {
        List<double[]> places = family.provenance().scores().stream().map(each -> standard(family, each.scores()))
            .toList();
        Axis axis = Axis.of("", Scale.LINEAR, USUAL);
        return Layer.of(Mark.DOT, Style.CROWD, places.stream().mapToDouble(place -> place[0]).toArray(),
            places.stream().mapToDouble(place -> place[1]).toArray()).labelled("Training groups").json(axis, axis);
    }

    boolean showsCrowd() {
        return !moments && axes == Math.min(2, family.size());
    }

    private static double[] standard(DensityFamily family, double[] scores) {
        return IntStream.range(0, 2).mapToDouble(k -> k >= scores.length ? 0 : scores[k] / Math.sqrt(
            family.isPredictive() ? family.component(k).eigenvalue() : family.component(k).priorVariance())).toArray();
    }

    private double[] place(FittedDensity density) {
        if (!moments) {
            return standard(family, density.naturalParameters());
        }
        MomentPrior prior = family.momentPrior(fit.components());
        double[] means = family.momentCoordinates(density.naturalParameters());
        return IntStream.range(0, 2)
            .mapToDouble(k -> k >= axes ? 0 : (means[k] - prior.mean(k)) / Math.sqrt(prior.between(k, k))).toArray();
    }

    private FittedDensity refit(Method method, int components) {
        return Fitting.of(family).withMethod(method).withComponents(ComponentRule.fixed(components))
            .fit(group.group().sample(), group.group().traits());
    }

    Chart chart() {
        boolean isMle = fit.method() == Method.MLE;
        boolean pulled = group.group().sample().size() > 0;
        double[] to = place(isMle && pulled ? refit(Method.MAP, fit.components()) : fit);
        double[] own = isMle || !pulled ? place(fit) : place(refit(Method.MLE, axes));
        double share = Math.min(1, FARTHEST / Math.max(Math.abs(own[0] - to[0]), Math.abs(own[1] - to[1])));
        double[] xs = {to[0] + share * (own[0] - to[0]), to[0]};
        double[] ys = {to[1] + share * (own[1] - to[1]), to[1]};
        // The levels of a predictive family need not be normal.
        List<Layer> layers = new ArrayList<>(family.isPredictive() ? List.of() : contours());
        if (pulled) {
            layers.add(Layer.of(Mark.ARROW, Style.VALUES, xs, ys));
            layers.add(Layer.point(Mark.SQUARE, Style.RIVAL, xs[0], ys[0]).labelled("Own values alone (MLE)"));
        }
        layers.add(Layer.point(Mark.DOT, Style.FAMILY, to[0], to[1])
            .labelled(isMle && pulled ? "Where MAP would be" : group.estimateLabel()));
        List<String> notes = new ArrayList<>(List.of("Axes are in the standard deviations of the groups."));
        if (fit.components() > 2) {
            notes.add("The estimate uses " + fit.components() + " components; these are the first two.");
        }
        if (family.rows().filter(RowModel::moves).isPresent()) {
            notes.add("The scores are for an ordinary row: what the rows' " + (family.spec().time().isPresent()
                ? "times and " : "") + "covariates explain is taken out.");
        }
        if (share < 1) {
            notes.add("The MLE lies further out than it is drawn.");
        }
        return new Chart("Among the other groups", axis(0, xs),
            axes == 1 ? Axis.ticked("", new Window(-1, 1), List.of()) : axis(1, ys), layers, notes);
    }

    private Axis axis(int component, double[] positions) {
        return Axis.of((moments ? "Moment: " : "Score: ") + Modes.name(family, component).toLowerCase(Locale.ROOT),
            Scale.LINEAR, USUAL.with(Window.around(positions)).padded(0.06));
    }

    private List<Layer> contours() {
        if (axes == 1) {
            return DoubleStream.of(CONTOUR_REACHES).mapToObj(reach -> Layer.stems(Style.CONTOUR,
                new double[] {-reach, reach}, i -> -1, i -> 1).labelled(CONTOUR_LABEL)).toList();
        }
        double turn = Math.acos(moments ? correlation(family.momentPrior(fit.components())) : 0);
        double[] angles = new Window(0, 2 * Math.PI).even(49).toArray();
        return DoubleStream.of(CONTOUR_SHARES).map(share -> Math.sqrt(-2 * Math.log(1 - share)))
            .mapToObj(radius -> Layer.of(Mark.LINE, Style.CONTOUR,
                DoubleStream.of(angles).map(angle -> radius * Math.cos(angle)).toArray(),
                DoubleStream.of(angles).map(angle -> radius * Math.cos(angle - turn)).toArray())
                .labelled(CONTOUR_LABEL)).toList();
    }

    private static double correlation(MomentPrior prior) {
        return Math.max(-1, Math.min(1, prior.between(0, 1) / Math.sqrt(prior.between(0, 0) * prior.between(1, 1))));
    }
}

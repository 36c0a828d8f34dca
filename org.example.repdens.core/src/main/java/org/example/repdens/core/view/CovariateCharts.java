package org.example.repdens.core.view;

import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.example.repdens.core.covariates.Effects;
import org.example.repdens.core.covariates.TermSummary;
import org.example.repdens.core.data.Scale;
import org.example.repdens.core.family.Density;
import org.example.repdens.core.steps.compact.Distribution;
import org.example.repdens.core.text.Words;
import org.example.repdens.core.view.chart.Axis;
import org.example.repdens.core.view.chart.Chart;
import org.example.repdens.core.view.chart.Layer;
import org.example.repdens.core.view.chart.Mark;
import org.example.repdens.core.view.chart.Style;
import org.example.repdens.core.view.chart.Window;

/** What one covariate does to the distribution, while the others stay at their typical values. */
final class CovariateCharts {
    /** The colours of a number's five percentiles. As on the maps, blue is for low values and red for high ones. */
    private static final List<Style> FIVE = List.of(Style.STEP0, Style.STEP2, Style.MEAN, Style.STEP5, Style.STEP7);
    private static final int MOST_CATEGORIES = 8;
    private static final int TREND_POINTS = 41;
    /** A map's colours span at least this share of a group's own values, so that a slight effect looks slight. */
    private static final double LEAST_COLOUR_SPAN = 0.2;
    private static final int LONGEST_LABEL = 24;

    private final Covariate covariate;
    private final Ruler ruler;
    private final Effects effects;
    private final TermSummary term;

    /** One value of the covariate, and the distribution there. */
    private record Setting(String label, Style style, Density density) { }

    CovariateCharts(Covariate covariate) {
        this.covariate = covariate;
        ruler = covariate.ruler();
        effects = covariate.effects();
        term = covariate.term();
    }

    /** The densities at a few of its values, and then an overview. None for places that the family has not kept. */
    List<Chart> charts() {
        return switch (term.kind()) {
            case NUMBER -> covariate.hasTwoValues() ? twoValues() : List.of(densities(percentiles()), trend());
            case CATEGORY -> categories();
            case PLACE -> effects.places().isEmpty() ? List.of() : places();
        };
    }

    private List<Setting> percentiles() {
        List<Density> densities = term.values().stream().map(covariate::at).toList();
        List<Integer> rising = IntStream.range(0, FIVE.size()).boxed()
            .sorted(Comparator.comparingDouble(i -> densities.get(i).mean())).toList();
        return IntStream.range(0, FIVE.size()).mapToObj(i -> new Setting(label(term.values().get(i)),
            FIVE.get(rising.indexOf(i)), densities.get(i))).toList();
    }

    private String label(double value) {
        return Words.shortened(term.name(), LONGEST_LABEL) + " " + Words.number(value, 4);
    }

    private List<Chart> twoValues() {
        return sideBySide(covariate.usualValues().stream()
            .map(value -> new Setting(label(value), Style.MEAN, covariate.at(value))));
    }

    private Chart densities(List<Setting> settings) {
        List<Curve> curves = settings.stream().map(setting -> new Curve(ruler, setting.density())).toList();
        Window window = curves.stream().map(Curve::bulk).reduce(Window::with).orElseThrow();
        DensityPlot plot = new DensityPlot(ruler, window, window);
        double peak = 0;
        for (int i = 0; i < settings.size(); i++) {
            peak = Math.max(peak, plot.curve(curves.get(i), settings.get(i).style(), settings.get(i).label(), ""));
        }
        return plot.chart("The distribution as " + term.name() + " changes", 1.05 * peak);
    }

    /** Quantiles may be zero where there is a pile, so only other families keep their log scale. */
    private Scale valueScale() {
        return ruler.hasPile() ? Scale.LINEAR : ruler.scale();
    }

    private double[] quantiles(List<Density> densities, double probability) {
        return densities.stream().mapToDouble(density -> valueScale().toWorking(density.quantile(probability)))
            .toArray();
    }

    private Axis valueAxis(double[] lows, double[] highs) {
        Window window = Window.around(lows).with(Window.around(highs));
        return Axis.of(valueScale() == Scale.LOG ? ruler.title() : ruler.column(), valueScale(),
            window.orWider().padded(0.04));
    }

    private Chart trend() {
        Scale scale = covariate.scale();
        Window across = new Window(scale.toWorking(term.quantile(0)), scale.toWorking(term.quantile(1)));
        double[] xs = across.even(TREND_POINTS).toArray();
        List<Density> densities = DoubleStream.of(xs).mapToObj(x -> covariate.at(scale.toUser(x))).toList();
        double[] lows = quantiles(densities, 0.1);
        double[] highs = quantiles(densities, 0.9);
        return new Chart("Over the range of the training " + (covariate.rows().isPresent() ? "rows" : "groups"),
            Axis.of(term.name() + (scale == Scale.LOG ? " (log scale)" : ""), scale, across), valueAxis(lows, highs),
            List.of(Layer.band(xs, lows, highs).labelled("From the 10% level to the 90% level"),
                Layer.of(Mark.LINE, Style.ESTIMATE, xs, quantiles(densities, 0.5)).labelled("Median")),
            List.of("The curves are at the 5th, 25th, 50th, 75th and 95th percentile of " + term.name()
                + "; blue ones have low values, and red ones high values."));
    }

    private List<Chart> categories() {
        return sideBySide(term.categories().stream().limit(MOST_CATEGORIES).map(category ->
            new Setting(Words.shortened(category, LONGEST_LABEL), Style.MEAN, covariate.in(category))));
    }

    private List<Chart> sideBySide(Stream<Setting> cases) {
        List<Setting> sorted = cases.sorted(Comparator.comparingDouble(setting -> setting.density().mean())).toList();
        List<Setting> settings = IntStream.range(0, sorted.size()).mapToObj(i -> new Setting(sorted.get(i).label(),
            colour((double) i / Math.max(1, sorted.size() - 1)), sorted.get(i).density())).toList();
        List<Density> densities = settings.stream().map(Setting::density).toList();
        double[] lows = quantiles(densities, 0.1);
        double[] medians = quantiles(densities, 0.5);
        double[] highs = quantiles(densities, 0.9);
        List<Layer> layers = IntStream.range(0, settings.size()).boxed().flatMap(i -> Stream.of(
            Layer.line(settings.get(i).style(), lows[i], i, highs[i], i),
            Layer.point(Mark.DOT, settings.get(i).style(), medians[i], i))).toList();
        return List.of(densities(settings), new Chart("The median, between the 10% and the 90% level",
            valueAxis(lows, highs), Axis.ticked("", new Window(-0.6, settings.size() - 0.4),
                IntStream.range(0, settings.size()).mapToObj(i -> new Axis.Tick(i, settings.get(i).label())).toList()),
            layers, settings.size() >= term.categories().size() ? List.of()
                : List.of("These are the " + settings.size() + " most frequent of " + term.categories().size()
                    + " categories.")));
    }

    /** From the lowest, at zero, to the highest, at one. */
    private static Style colour(double share) {
        return Style.LOW_TO_HIGH.get(Math.min(Style.LOW_TO_HIGH.size() - 1, (int) (share * Style.LOW_TO_HIGH.size())));
    }

    private List<Chart> places() {
        List<double[]> places = effects.places();
        double[] means = places.stream().mapToDouble(place -> ruler.position(covariate.at(place).mean())).toArray();
        int[] order = IntStream.range(0, means.length).boxed().sorted(Comparator.comparingDouble(i -> means[i]))
            .mapToInt(i -> i).toArray();
        List<Setting> ends = List.of(new Setting("Lowest place", Style.STEP0, covariate.at(places.get(order[0]))),
            new Setting("Middle place", Style.MEAN, covariate.at(places.get(order[order.length / 2]))),
            new Setting("Highest place", Style.STEP7, covariate.at(places.get(order[order.length - 1]))));
        Window span = Window.around(means).with(new Window(means[order[order.length / 2]],
            means[order[order.length / 2]]).widened(LEAST_COLOUR_SPAN / 2
                * new Curve(ruler, ends.get(1).density()).bulk().length()));
        DoubleFunction<String> format = Figures.format(ruler, Distribution.of(ends.get(1).density()));
        List<Layer> layers = Style.LOW_TO_HIGH.stream().map(style -> {
            int[] alike = IntStream.of(order).filter(i -> colour((means[i] - span.lower()) / span.length()) == style)
                .toArray();
            return Layer.of(Mark.DOT, style, IntStream.of(alike).mapToDouble(i -> places.get(i)[0]).toArray(),
                IntStream.of(alike).mapToDouble(i -> places.get(i)[1]).toArray()).labelled(alike.length == 0 ? ""
                    : IntStream.of(alike[0], alike[alike.length - 1]).mapToObj(i -> format.apply(ruler.value(means[i])))
                        .distinct().collect(Collectors.joining(" to ")));
        }).toList();
        IntFunction<Axis> axis = k -> Axis.of(term.columns().get(k), Scale.LINEAR,
            Window.around(places.stream().mapToDouble(place -> place[k]).toArray()).orWider().padded(0.04));
        return List.of(densities(ends), new Chart("What each training group's place says", axis.apply(0), axis.apply(1),
            layers, List.of("The map's colours show the mean, with all other covariates typical. That is the "
                + "place's own part, and can differ from the map of the training groups, which has all parts.")));
    }
}

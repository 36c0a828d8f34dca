package org.example.repdens.core.view;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.example.repdens.core.family.Density;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.family.Role;
import org.example.repdens.core.rows.RowModel;
import org.example.repdens.core.steps.compact.Distribution;
import org.example.repdens.core.text.Words;
import org.example.repdens.core.view.chart.Chart;
import org.example.repdens.core.view.chart.Json;
import org.example.repdens.core.view.chart.Sheet;
import org.example.repdens.core.view.chart.Style;
import org.example.repdens.core.view.chart.Window;

/** A family's modes of variation: the densities along one component, the others being zero. */
final class Modes {
    /** Where along a component the curves are drawn, in standard deviations of the groups' scores. */
    private static final double[] STEPS = {-2, -1.5, -1, -0.5, 0.5, 1, 1.5, 2};
    private static final int LEADING = 4;
    /** A spike is cut off at this many times the population's peak. */
    private static final double HIGHEST = 3;

    private final Ruler ruler;
    private final DensityFamily family;
    private final Curve population;
    /** Holds the population and the ordinary members of the leading shapes, so that these can be compared. */
    private final Window usual;

    Modes(DensityFamily family) {
        this.family = family;
        ruler = new Ruler(family, family.spec().valueColumn());
        population = new Curve(ruler, family.density());
        usual = IntStream.range(0, leading()).filter(k -> family.role(k) == Role.SHAPE).boxed()
            .map(k -> at(k, -1).bulk().with(at(k, 1).bulk())).reduce(population.bulk(), Window::with);
    }

    static String name(DensityFamily family, int component) {
        return switch (family.role(component)) {
            case LEVEL -> "Level";
            case SPREAD -> "Spread";
            case ZEROS -> pileName(family);
            case SHAPE -> (family.role(0) == Role.SHAPE ? "Component " : "Shape ")
                + IntStream.rangeClosed(0, component).filter(k -> family.role(k) == Role.SHAPE).count();
        };
    }

    /** The pile that the groups share need not be at zero: it may be a timeout, say. */
    static String pileName(DensityFamily family) {
        double pile = family.recording().pile().orElse(0);
        return pile == 0 ? "Zeros" : "Pile at " + Figures.exact(pile);
    }

    Ruler ruler() {
        return ruler;
    }

    int leading() {
        return Math.min(LEADING, family.size());
    }

    String populationName() {
        return family.isPredictive() ? "Typical group" : "Population";
    }

    double deviation(int component) {
        return Math.sqrt(family.component(component).eigenvalue());
    }

    private Curve at(int component, double deviations) {
        double[] parameters = new double[component + 1];
        parameters[component] = deviations * deviation(component);
        return new Curve(ruler, family.density(parameters));
    }

    Chart chart(int component) {
        List<Curve> members = DoubleStream.of(STEPS).mapToObj(step -> at(component, step)).toList();
        Window window = family.role(component) == Role.SHAPE ? usual
            : members.stream().map(Curve::bulk).reduce(population.bulk(), Window::with);
        DensityPlot plot = new DensityPlot(ruler, window,
            members.stream().map(Curve::whole).reduce(window, Window::with));
        double peak = 0;
        for (int i = 0; i < STEPS.length; i++) {
            peak = Math.max(peak, plot.curve(members.get(i), Style.LOW_TO_HIGH.get(i), i == 0
                ? "Low score (to −2 standard deviations)" : i == STEPS.length - 1 ? "High score (to +2)" : "", ""));
        }
        double ordinary = plot.curve(population, Style.MEAN, populationName(), "");
        if (members.stream().anyMatch(member -> member.bulk().within(plot.window()).length() < 0)) {
            plot.note("Some curves lie beyond the edges.");
        }
        return plot.chart(name(family, component) + ": " + Figures.percent(family.shapes().share(component))
            + " of the variance", 1.05 * Math.max(ordinary, Math.min(peak, HIGHEST * ordinary)));
    }

    /** The figures of a component's outermost curves. */
    List<String> describe(int component) {
        return Stream.of(-2, 2).map(score -> {
            Distribution member = at(component, score).density();
            DoubleFunction<String> format = Figures.format(ruler, member);
            return "Score " + (score < 0 ? "−2" : "+2") + ": median " + format.apply(member.quantile(0.5))
                + ", 10% level " + format.apply(member.quantile(0.1)) + ", 90% level "
                + format.apply(member.quantile(0.9));
        }).toList();
    }

    /** One member beside the population. The axes hold still until it outgrows them, so the eye can follow a slider. */
    Json member(String name, Density density) {
        Curve member = new Curve(ruler, density);
        Window window = usual.within(member.bulk()).length() > 0.8 * member.bulk().length() ? usual
            : usual.with(member.bulk());
        DensityPlot plot = new DensityPlot(ruler, window, member.whole().with(population.whole()));
        double ordinary = plot.curve(population, Style.POPULATION, populationName(), populationName());
        double top = Math.max(1.4 * ordinary, 1.05 * plot.curve(member, Style.ESTIMATE, name, name));
        Figures table = new Figures("", "Mean", "10% level", "Median", "90% level");
        table.add(true, figures(name, density));
        table.add(false, figures(populationName(), family.density()));
        return new Json().put("chart", plot.chart("Distribution", top).json())
            .put("figures", table.json());
    }

    private List<String> figures(String name, Density density) {
        return Stream.concat(Stream.of(name), DoubleStream.of(density.mean(), density.quantile(0.1),
            density.quantile(0.5), density.quantile(0.9)).mapToObj(Figures.format(ruler, Distribution.of(density))))
            .toList();
    }

    byte[] picture() {
        int shown = leading();
        return new Sheet("How " + Words.quoted(ruler.column()) + " differs between groups",
            "Each panel is one typical way in which the groups differ"
                + (family.rows().filter(RowModel::moves).isPresent() ? ", shown for an ordinary row. " : ". ")
                + (shown < family.size() ? "The first " + shown + " of " + family.size() + ", learnt" : "Learnt")
                + " from " + Words.count(family.provenance().groups(), "group") + ".",
            IntStream.range(0, shown).mapToObj(this::chart).toList()).png(shown == 1 ? 420 : shown == 2 ? 340 : 275);
    }
}

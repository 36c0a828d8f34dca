package org.example.repdens.core.view;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

import org.example.repdens.browser.Browser;
import org.example.repdens.core.data.Group;
import org.example.repdens.core.data.Scale;
import org.example.repdens.core.family.Density;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.family.MomentPrior;
import org.example.repdens.core.family.TrainingMethod;
import org.example.repdens.core.fitting.ComponentRule;
import org.example.repdens.core.fitting.FittedDensity;
import org.example.repdens.core.fitting.Fitting;
import org.example.repdens.core.fitting.Interval;
import org.example.repdens.core.fitting.Method;
import org.example.repdens.core.fitting.Uncertainty;
import org.example.repdens.core.steps.fit.FitOptions;
import org.example.repdens.core.steps.fit.FittedDensities;
import org.example.repdens.core.steps.fit.FittedGroup;
import org.junit.ClassRule;
import org.junit.Test;

/** The fit's page works out its curves in JavaScript. They must be the core's. */
public class PageNumbersTest {
    @ClassRule
    public static final Browser BROWSER = new Browser();

    private static final List<Group> GROUPS = List.of(Group.of("few", 14, 17.5, 22, 31, 48), Group.of("one", 26),
        Group.of("ties", 12, 12, 12, 15, 15, 20, 20, 20, 20, 33), Group.of("outside", 1e-3, 19, 24, 1e4),
        Examples.stations().get(4));
    private static final FitOptions OPTIONS = FitOptions.defaults().withQuantiles(List.of(0.05, 0.5))
        .withReturnPeriods(List.of(30.0, 1000.0)).withLevel(0.8);
    private static final String DATA = "JSON.parse(byId('data').textContent)";
    /** Shares of a curve's peak and of the range, each under a pixel. The two searches stop at different places. */
    private static final double CURVE_TOLERANCE = 2e-3;
    private static final double FIGURE_TOLERANCE = 5e-4;

    private record Curves(double[] estimate, double[][] band, double[] kde) { }

    private record Pull(double[] from, double[] to) { }

    @Test
    public void agreeForFamiliesTrainedByLikelihood() {
        assertAllMethodsAgree(Examples.TRAINING.train(Examples.stations()));
    }

    @Test
    public void agreeForThePapersFamiliesOnTheLogScale() {
        assertAllMethodsAgree(Examples.TRAINING.withMethod(TrainingMethod.KDE).withScale(Scale.LOG)
            .train(Examples.stations()));
    }

    @Test
    public void agreeFarFromZero() {
        List<Group> moved = Examples.stations().stream()
            .map(group -> new Group(group.key(), group.sample().map(x -> 1e9 + x))).toList();
        assertAgree(Examples.fit(Examples.TRAINING.train(moved), OPTIONS, moved.subList(0, 2)));
    }

    @Test
    public void aThinnedGroupKeepsItsEstimateAndBand() {
        FittedDensities densities = Examples.fit(Examples.TRAINING.train(Examples.stations()), OPTIONS, GROUPS);
        BROWSER.open(PageKind.FIT.html(FitData.page(densities, 50).putTexts("warnings", List.of()).toString()));
        BROWSER.chooseGroup("s4");
        assertTrue(BROWSER.text("#density-note").contains("evenly ranked"));
        assertFigures(GroupCurves.of(densities, Examples.named(densities, "s4")).estimate());
    }

    @Test
    public void theShrinkageRunsFromTheMleToTheMapOrBlup() {
        DensityFamily family = Examples.TRAINING.withMethod(TrainingMethod.KDE).withScale(Scale.LOG)
            .train(Examples.stations());
        Group group = GROUPS.get(4);
        for (int used = 1; used <= 2; used++) {
            ComponentRule rule = ComponentRule.fixed(used);
            Fitting fitting = Fitting.of(family).withComponents(rule);
            for (Method method : new Method[] {Method.MLE, Method.MAP, Method.BLUP}) {
                Method target = method == Method.BLUP ? method : Method.MAP;
                BROWSER.open(Page.of(Examples.fit(family, OPTIONS.withMethod(method).withComponents(rule),
                    List.of(group))).html());
                Pull pull = ofGroup(Pull.class, 0, "shrinkage(data, family, group)");
                assertArrayEquals(standardized(target, fitting.withMethod(Method.MLE).fit(group.sample())),
                    pull.from(), 1e-3);
                assertArrayEquals(standardized(target, fitting.withMethod(target).fit(group.sample())), pull.to(),
                    1e-3);
            }
        }
    }

    @Test
    public void valuesStandAtTheirPlottingPositionsAndTiesAtTheirMiddleRank() {
        BROWSER.open(PageKind.FIT.html());
        assertArrayEquals(new double[] {6 / 5.0, 6 / 3.0, 6 / 1.0}, BROWSER.evaluate(double[].class,
            "observedLevels({values: [1, 2, 3], counts: [1, 3, 1], size: 5}).map(each => Math.exp(each.logPeriod))"),
            1e-12);
    }

    @Test
    public void figuresHaveTheDecimalsThatTheirSpreadCallsFor() {
        BROWSER.open(PageKind.FIT.html());
        assertEquals(List.of("−13.4", "0.0", "133.0", "1,000,000,002.50", "52,400", "1.23e-12"),
            List.of(BROWSER.evaluate(String[].class, "[[-13.42, 47], [-0.01, 47], [133, 47], [1e9 + 2.5, 3], "
                + "[52400.4, 9000], [1.234e-12, 2e-12]].map(([value, width]) => formatWithin(value, width))")));
    }

    /** Where the picture has a density: on the first two components, or on a line if it uses only one. */
    private static double[] standardized(Method method, Density density) {
        DensityFamily family = density.family();
        double[] theta = density.naturalParameters();
        MomentPrior prior = family.momentPrior(theta.length);
        return Arrays.copyOf(IntStream.range(0, theta.length).mapToDouble(k -> method == Method.MAP
            ? theta[k] / Math.sqrt(family.component(k).priorVariance())
            : (family.momentCoordinates(theta)[k] - prior.mean(k)) / Math.sqrt(prior.between(k, k))).toArray(), 2);
    }

    private static void assertAllMethodsAgree(DensityFamily family) {
        for (Method method : new Method[] {Method.MLE, Method.MAP, Method.BLUP}) {
            assertAgree(Examples.fit(family, OPTIONS.withMethod(method), GROUPS));
        }
    }

    private static void assertAgree(FittedDensities densities) {
        BROWSER.open(Page.of(densities).html());
        for (int index = 0; index < densities.groups().size(); index++) {
            FittedGroup group = densities.groups().get(index);
            String name = densities.options().method() + " of " + group.key().label();
            GroupCurves core = GroupCurves.of(densities, group);
            Curves page = ofGroup(Curves.class, index,
                "({estimate: group.estimate.heights, band: group.uncertainty.band(), kde: group.kde ?? []})");
            assertCurve(name, IntStream.range(0, densities.family().grid().size())
                .mapToDouble(core.estimate()::workingDensityAt).toArray(), page.estimate());
            assertCurve(name + ", lower", core.band().stream().mapToDouble(Interval::lower).toArray(), page.band()[0]);
            assertCurve(name + ", upper", core.band().stream().mapToDouble(Interval::upper).toArray(), page.band()[1]);
            assertCurve(name + ", KDE", core.kde(), page.kde());
            assertEquals(group.key().label(), BROWSER.text("#name"));
            assertFigures(core.estimate());
            BROWSER.click("#next");
        }
        BROWSER.assertSound();
    }

    private static <T> T ofGroup(Class<T> type, int index, String expression) {
        return BROWSER.evaluate(type, "((data, family = new Family(data.family), group = fittedGroup(data, family, "
            + index + ")) => " + expression + ")(" + DATA + ")");
    }

    private static void assertCurve(String name, double[] expected, double[] actual) {
        assertArrayEquals(name, expected, actual, CURVE_TOLERANCE * Arrays.stream(expected).max().orElse(0));
    }

    /** The table's rows: the mean, then the quantiles and return levels with their intervals. */
    private static void assertFigures(FittedDensity estimate) {
        Density population = estimate.family().density();
        Uncertainty uncertainty = estimate.uncertainty(OPTIONS.level());
        List<Double> expected = new ArrayList<>(List.of(estimate.mean(), population.mean()));
        for (double probability : OPTIONS.quantiles()) {
            Interval ends = uncertainty.quantile(probability);
            expected.addAll(List.of(estimate.quantile(probability), ends.lower(), ends.upper(),
                population.quantile(probability)));
        }
        for (double period : OPTIONS.returnPeriods()) {
            Interval ends = uncertainty.returnLevel(period);
            expected.addAll(List.of(estimate.returnLevel(period), ends.lower(), ends.upper(),
                population.returnLevel(period)));
        }
        assertArrayEquals(expected.stream().mapToDouble(Double::doubleValue).toArray(), BROWSER.evaluate(double[].class,
            "[...document.querySelectorAll('#figures data')].map(figure => Number(figure.value))"),
            FIGURE_TOLERANCE * (estimate.family().range().upper() - estimate.family().range().lower()));
    }
}

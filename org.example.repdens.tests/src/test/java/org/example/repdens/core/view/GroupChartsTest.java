package org.example.repdens.core.view;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.example.repdens.core.covariates.Effects;
import org.example.repdens.core.data.Grid;
import org.example.repdens.core.data.Group;
import org.example.repdens.core.data.GroupKey;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.data.Scale;
import org.example.repdens.core.data.Tail;
import org.example.repdens.core.data.Traits;
import org.example.repdens.core.family.Alignment;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.family.TrainingMethod;
import org.example.repdens.core.fitting.FittedDensity;
import org.example.repdens.core.fitting.Fitting;
import org.example.repdens.core.fitting.Interval;
import org.example.repdens.core.steps.fit.FitOptions;
import org.example.repdens.core.steps.fit.FittedDensities;
import org.example.repdens.core.table.Column;
import org.example.repdens.core.testing.Checks;
import org.example.repdens.core.testing.MemoryTable;
import org.example.repdens.core.training.Training;
import org.example.repdens.core.view.chart.Chart;
import org.example.repdens.core.view.chart.Layer;
import org.example.repdens.core.view.chart.Mark;
import org.example.repdens.core.view.chart.Style;
import org.example.repdens.core.view.chart.Window;
import org.junit.Test;

/** A group's charts hold the fit's numbers. */
public class GroupChartsTest {
    private static final Training TRAINING = Examples.TRAINING.withScale(Scale.LOG);
    private static final DensityFamily FAMILY = Examples.ALIGNED;

    private static ShownGroup shown(DensityFamily family, double... values) {
        return first(Examples.fit(family, FitOptions.defaults(), List.of(Group.of("g", values))));
    }

    private static ShownGroup first(FittedDensities densities) {
        return ShownGroup.of(densities, 0);
    }

    private static Layer layer(Chart chart, Style style) {
        return chart.layers().stream().filter(layer -> layer.style() == style).findFirst().orElseThrow();
    }

    private static double area(Layer curve) {
        return Grid.of(curve.xs()).integrate(curve.ys());
    }

    @Test
    public void onTheLogScaleAreasAreShares() {
        DensityFamily bounded = TRAINING.withMethod(TrainingMethod.KDE).train(Examples.stations());
        for (DensityFamily family : List.of(FAMILY, bounded)) {
            Chart chart = GroupDensity.of(shown(family, 12, 15, 19, 22, 30));
            for (Style style : List.of(Style.ESTIMATE, Style.POPULATION, Style.KDE)) {
                assertEquals(style.name(), 1, area(layer(chart, style)), 0.005);
            }
            assertEquals(Math.log(12), layer(chart, Style.VALUES).xs()[0], 1e-12);
        }
    }

    @Test
    public void aBrookAndAGreatRiverBothFillTheirCharts() {
        for (double factor : new double[] {1e-3, 1e3}) {
            ShownGroup group = shown(FAMILY, new Random(1).doubles(40).map(u -> factor * 20 * Math.exp(u)).toArray());
            assertTrue(group.warning(), group.warning().contains(factor > 1 ? "high" : "low"));
            Window across = GroupDensity.of(group).x().window();
            assertTrue(across.toString(), across.contains(Math.log(factor * 30)) && across.length() < 4);
            Window up = ReturnLevels.of(group).y().window();
            assertTrue(up.toString(), up.contains(factor * 50) && up.length() < factor * 200);
        }
    }

    @Test
    public void censoredValuesAreMarkedAtTheirLimitsAndKeepTheirRanks() {
        MemoryTable table = new MemoryTable(Column.text("station"), Column.text("rain"));
        Stream.of("<10", "<10", "<10", "<10", "<10", "15", "22", "30", ">40").forEach(cell -> table.add("g", cell));
        ShownGroup group = first(Examples.fit(FAMILY, FitOptions.defaults(), table));
        Chart chart = GroupDensity.of(group);
        assertEquals(List.of("LEFT 10 Below a limit (55.6%)", "RIGHT 40 Above a limit (11.1%)"),
            chart.layers().stream().filter(layer -> layer.style() == Style.CENSORED)
                .map(layer -> layer.mark() + " " + Math.round(Math.exp(layer.xs()[0])) + " " + layer.label()).toList());
        assertTrue(chart.layers().stream().noneMatch(layer -> layer.style() == Style.KDE));
        assertArrayEquals(new double[] {10 / 4.0, 10 / 3.0, 10 / 2.0},
            DoubleStream.of(layer(ReturnLevels.of(group), Style.VALUES).xs()).map(Math::exp).toArray(), 1e-12);
    }

    @Test
    public void theBarOfZerosAndTheCurveTogetherHoldAllValues() {
        List<Group> halfDry = Examples.stations().stream().map(group -> new Group(group.key(),
            group.sample().map(value -> (long) (1000 * value) % 2 == 0 ? 0 : value))).toList();
        for (Scale scale : Scale.values()) {
            Chart chart = GroupDensity.of(shown(TRAINING.withScale(scale).train(halfDry), 0, 0, 0, 14, 20, 31));
            Layer bar = chart.layers().stream()
                .filter(each -> each.mark() == Mark.BAR && each.style() == Style.ESTIMATE)
                .findFirst().orElseThrow();
            double chance = bar.ys()[0] / chart.y().ticks().stream().filter(tick -> tick.text().equals("100%"))
                .findFirst().orElseThrow().at();
            assertEquals(scale.name(), 0.5, chance, 0.05);
            assertEquals(scale.name(), 1, chance + area(layer(chart, Style.ESTIMATE)), 0.005);
            assertTrue(chart.x().window().contains(bar.xs()[0]));
            assertEquals(bar.xs()[0], layer(chart, Style.VALUES).xs()[0], 0.01 * chart.x().window().length());
        }
    }

    @Test
    public void coarseStepsAreDrawnAsProbabilities() {
        DensityFamily ratings = Training.defaults().train(Examples.stations().stream()
            .map(group -> new Group(group.key(), group.sample().map(value -> Math.rint(value / 20) / 2))).toList());
        Chart chart = GroupDensity.of(shown(ratings, 0, 0.5, 0.5, 1.5));
        Layer estimate = layer(chart, Style.ESTIMATE);
        assertEquals("Share of values", chart.y().title());
        assertArrayEquals(new double[] {0, 0.5, 1}, Arrays.copyOf(estimate.xs(), 3), 0);
        assertEquals(1, DoubleStream.of(estimate.ys()).sum(), 0.002);
        assertArrayEquals(new double[] {0.25, 0.5, 0.25}, layer(chart, Style.KDE).ys(), 0);
    }

    private static Covariate covariate(DensityFamily family, int term) {
        Effects effects = family.effects().orElseThrow();
        return new Covariate(new Ruler(family, "x"), effects, effects.terms().get(term));
    }

    /** Stations up to 3,000 m, whose heat changes with the height as given. */
    private static Covariate height(DoubleUnaryOperator heat) {
        Random random = new Random(2);
        return covariate(Training.defaults().withScale(Scale.LINEAR).withAlignment(Alignment.LEVEL)
            .withCovariates(List.of("height")).train(IntStream.rangeClosed(0, 40).mapToObj(i -> new Group(
                GroupKey.of("s" + i), Sample.of(DoubleStream.generate(() -> heat.applyAsDouble(75 * i)
                    + 0.3 * random.nextGaussian()).limit(15).toArray()),
                new Traits(Map.of("height", 75.0 * i), Map.of()))).toList()), 0);
    }

    @Test
    public void aCovariatesEffectIsASentenceAndItsLowValuesAreBlue() {
        Covariate falling = height(metres -> 30 - 0.008 * metres);
        Checks.assertMentions(new EffectSentence(falling).text(),
            "As height goes from 150 to 2850, the mean of x falls",
            "about 8 lower for each 1000 more.");
        assertEquals("height 2850", layer(new CovariateCharts(falling).charts().get(0), Style.STEP0).label());
        String arched = new EffectSentence(height(metres -> 30 - Math.pow(metres / 500 - 2.5, 2))).text();
        assertTrue(arched, arched.matches(".*falls from .*, by way of (29|30)[.\\d]* near 1[123]\\d\\d\\."));
        String[] doubling = new EffectSentence(covariate(Catchments.FAMILY, 0)).text()
            .split("about |% higher for each doubling");
        assertEquals(100 * (Math.pow(2, Catchments.AREA_POWER) - 1), Double.parseDouble(doubling[1]), 5);
    }

    @Test
    public void lowValuesStandAtThePeriodsOfTheirRanksFromBelow() {
        Layer values = layer(ReturnLevels.of(first(Examples.fit(FAMILY, FitOptions.defaults().withTail(Tail.LOWER),
            List.of(Group.of("g", 12, 15, 15, 19, 30))))), Style.VALUES);
        assertArrayEquals(new double[] {12, 15, 19}, values.ys(), 0);
        assertArrayEquals(new double[] {6, 6 / 2.5, 6 / 4.0}, DoubleStream.of(values.xs()).map(Math::exp).toArray(),
            1e-12);
    }

    @Test
    public void theAskedLevelsAreMarkedWithTheirIntervals() {
        FittedDensity fit = Fitting.of(FAMILY).fit(12, 15, 19);
        List<Layer> lines = GroupDensity.of(shown(FAMILY, 12, 15, 19)).layers().stream()
            .filter(layer -> layer.style() == Style.LEVEL).toList();
        Interval ends = fit.uncertainty(0.9).quantile(0.9);
        assertArrayEquals(new double[] {Math.log(ends.lower()), Math.log(ends.upper())}, lines.get(4).xs(), 1e-9);
        assertEquals(Math.log(fit.quantile(0.9)), lines.get(5).xs()[0], 1e-9);
    }

    @Test
    public void theMedianFollowsACovariateAsInTheSimulation() {
        Chart trend = new CovariateCharts(covariate(Catchments.FAMILY, 0)).charts().get(1);
        Layer median = layer(trend, Style.ESTIMATE);
        DoubleUnaryOperator logArea = x -> Math.log(trend.x().scale().toUser(x));
        assertEquals(Catchments.AREA_POWER, (median.ys()[35] - median.ys()[5])
            / (logArea.applyAsDouble(median.xs()[35]) - logArea.applyAsDouble(median.xs()[5])), 0.05);
    }

    @Test
    public void returnLevelsAreTheFitsAndValuesStandAtWeibullsPositions() {
        Chart chart = ReturnLevels.of(shown(FAMILY, 12, 15, 19, 19, 30));
        FittedDensity fit = Fitting.of(FAMILY).fit(12, 15, 19, 19, 30);
        Layer estimate = layer(chart, Style.ESTIMATE);
        double[] band = layer(chart, Style.BAND).ys();
        for (int i = 0; i < estimate.xs().length; i++) {
            double period = Math.exp(estimate.xs()[i]);
            assertEquals(1 / period, fit.survivalProbability(estimate.ys()[i]), 1e-6);
            Interval ends = fit.uncertainty(0.9).returnLevel(period);
            assertArrayEquals(new double[] {ends.lower(), ends.upper()},
                new double[] {band[band.length - 1 - i], band[i]}, 1e-9);
        }
        Layer values = layer(chart, Style.VALUES);
        assertArrayEquals(new double[] {15, 19, 30}, values.ys(), 0);
        assertArrayEquals(new double[] {6 / 4.0, 6 / 2.5, 6}, DoubleStream.of(values.xs()).map(Math::exp).toArray(),
            1e-12);
    }
}

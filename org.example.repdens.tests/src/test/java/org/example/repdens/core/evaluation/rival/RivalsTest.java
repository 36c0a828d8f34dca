package org.example.repdens.core.evaluation.rival;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

import org.apache.commons.math3.distribution.NormalDistribution;
import org.example.repdens.core.Monitor;
import org.example.repdens.core.data.Range;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.data.Scale;
import org.example.repdens.core.data.Traits;
import org.junit.Test;

public class RivalsTest {
    private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);
    private static final List<Sample> GROUPS = List.of(Sample.of(3, 4, 4, 7, 12), Sample.of(20, 26, 31, 55),
        Sample.of(1, 1, 1, 2, 3, 9), Sample.of(100, 140, 150));
    private static final Forecast EXPONENTIAL = new GammaFit(1, 1);

    private static Forecast fit(Forecaster forecaster, double... values) {
        return forecaster.fit(Sample.of(values), Traits.NONE).orElseThrow();
    }

    private static double[] quantiles(Forecast forecast, double... probabilities) {
        return DoubleStream.of(probabilities).map(forecast::quantile).toArray();
    }

    /** The growth curve is that of Hosking and Wallis's formulas in plain R. */
    @Test
    public void theIndexFloodIsTheMeanTimesTheGrowthCurve() {
        assertArrayEquals(new double[] {7.709600695, 17.963354563, 43.563222734},
            quantiles(fit(IndexFlood.train(GROUPS), 5, 15), 0.5, 0.9, 0.99), 1e-6);
        assertTrue(IndexFlood.train(GROUPS).fit(Sample.of(), Traits.NONE).isEmpty());
    }

    /** The parameters are those of R's nlme::lme(log(y) ~ 1, random = ~ 1 | group, method = "ML"). */
    @Test
    public void theMixedModelAgreesWithR() {
        MixedModel model = MixedModel.train(GROUPS, Scale.LOG, Monitor.SILENT);
        assertArrayEquals(new double[] {13.9377853, 728.78737}, quantiles(fit(model), 0.5, 0.99), 0.01);
        assertArrayEquals(new double[] {6.7173964, 40.6780361}, quantiles(fit(model, 5, 8), 0.5, 0.99), 1e-3);
        assertEquals(-2.4653751, fit(model, 5, 8).logDensity(6), 1e-5);
    }

    @Test
    public void theMixedModelSeesThroughCensoringOnBothSides() {
        List<Sample> samples = IntStream.range(0, 40).mapToObj(group -> {
            double level = 0.5 * NORMAL.inverseCumulativeProbability((group + 0.5) / 40);
            Sample all = Sample.of(IntStream.range(0, 400)
                .mapToDouble(i -> level + 2 * NORMAL.inverseCumulativeProbability((i + 0.5) / 400)).toArray());
            return all.within(-0.5, 2).withCensored(all.within(-99, -0.5).map(x -> -0.5),
                all.within(2, 99).map(x -> 2));
        }).toList();
        Forecast unseen = fit(MixedModel.train(samples, Scale.LINEAR, Monitor.SILENT));
        assertArrayEquals(new double[] {0, Math.hypot(0.5, 2)},
            quantiles(unseen, 0.5, NORMAL.cumulativeProbability(1)), 0.01);
    }

    @Test
    public void everyForecastsQuantilesAndDensityMatchItsDistributionFunction() {
        Range range = new Range(0.1, 500, Scale.LOG);
        for (Forecast forecast : List.of(new GammaFit(2.5, 3), new GevFit(5, 2, 0.2), new GevFit(5, 2, -0.2),
            new GevFit(5, 2, 0), fit(MixedModel.train(GROUPS, Scale.LOG, Monitor.SILENT), 5),
            fit(GridForecast.ownKde(range, range.evenGrid(4096)), 2, 3, 7, 20),
            new WithZeros(EXPONENTIAL, 0.2, 1))) {
            for (double probability : new double[] {0.3, 0.9, 0.99}) {
                double x = forecast.quantile(probability);
                assertEquals(forecast.toString(), probability, forecast.cumulativeProbability(x), 1e-8);
                assertEquals(forecast.toString(), 1 - probability, forecast.survivalProbability(x), 1e-8);
                double slope = (forecast.cumulativeProbability(x + 1e-4) - forecast.cumulativeProbability(x - 1e-4))
                    / 2e-4;
                assertEquals(forecast.toString(), Math.log(slope), forecast.logDensity(x), 0.01);
            }
        }
    }

    @Test
    public void theChanceOfZeroIsPooledAsFarAsTheGroupsAreAlike() {
        Forecaster others = (sample, traits) -> Optional.of(EXPONENTIAL);
        DoubleFunction<Sample> dry = share -> Sample.counted(new double[] {0, 1},
            new double[] {100 * share, 100 - 100 * share});
        Forecaster alike = WithZeros.around(others, Collections.nCopies(20, dry.apply(0.5)), 1);
        assertEquals(0.5, fit(alike, 0, 0, 0).probability(0), 0.002);
        // Shares that are spread evenly have Laplace's rule of succession.
        Forecaster unlike = WithZeros.around(others,
            IntStream.rangeClosed(0, 100).mapToObj(i -> dry.apply(i / 100.0)).toList(), 1);
        assertEquals(0.8, fit(unlike, 0, 0, 0).probability(0), 1e-9);
        assertArrayEquals(new double[] {0, Math.log(2)}, quantiles(fit(unlike, 0, 0, 0), 0.79, 0.9), 1e-8);
    }

    @Test
    public void aStepHasTheProbabilityOfAllThatRoundsToIt() {
        Forecast ratings = new InSteps(EXPONENTIAL, new InSteps.Steps(0.3, 0.1, 0.3, 0.7));
        assertEquals(1 - Math.exp(-0.35), ratings.probability(0.3), 1e-12);
        assertEquals(Math.log((Math.exp(-0.55) - Math.exp(-0.65)) / 0.1), ratings.logDensity(0.6), 1e-12);
        assertEquals(Math.exp(-0.65), ratings.probability(0.7), 1e-12);
        assertEquals(0, ratings.probability(0.42), 0);
        assertArrayEquals(new double[] {0.3, 0.4, 0.5, 0.7},
            quantiles(ratings, 0.01, 1 - Math.exp(-0.449), 1 - Math.exp(-0.451), 0.99), 1e-12);
    }
}

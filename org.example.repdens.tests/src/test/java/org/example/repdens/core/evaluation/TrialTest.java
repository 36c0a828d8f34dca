package org.example.repdens.core.evaluation;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

import org.example.repdens.core.Monitor;
import org.example.repdens.core.data.Group;
import org.example.repdens.core.data.GroupKey;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.data.Tail;
import org.example.repdens.core.evaluation.rival.Forecast;
import org.example.repdens.core.evaluation.rival.GammaFit;
import org.example.repdens.core.evaluation.rival.InSteps;
import org.example.repdens.core.evaluation.rival.WithZeros;
import org.junit.Test;

/** The forecasts here are exponential with mean one, so the 10% level is log 10 and the 1% level log 100. */
public class TrialTest {
    private static final Forecast EXPONENTIAL = new GammaFit(1, 1);
    private static final double TENTH = Math.log(10);

    private final List<Sample> seen = new ArrayList<>();

    private static Group group(Sample sample) {
        return new Group(GroupKey.of("g"), sample);
    }

    private Result run(Trial trial, Forecast forecast) {
        return run(trial, forecast, Tail.UPPER);
    }

    private Result run(Trial trial, Forecast forecast, Tail tail) {
        return trial.run((sample, traits) -> {
            seen.add(sample);
            return Optional.of(forecast);
        }, new Scoring("x", tail, x -> x, false, false, false), Monitor.SILENT);
    }

    private Result leaveOut(Sample sample, Forecast forecast) {
        return run(Trial.leavingOneOut(group(sample), 100, new Random(1)), forecast);
    }

    @Test
    public void exactValuesHaveTheirDensityAndThePinballLoss() {
        Result result = leaveOut(Sample.of(1, 1, 3, 5), EXPONENTIAL);
        assertEquals(2.5, result.crossEntropy(), 1e-9);
        assertArrayEquals(new double[] {0.5, 0.25}, result.passed(), 0);
        assertEquals((0.1 * 2 * (TENTH - 1) + 0.9 * (8 - 2 * TENTH)) / 4, result.score(Level.TENTH), 1e-8);
        assertEquals(List.of(9.0, 7.0, 5.0), seen.stream().map(rest -> Math.rint(3 * rest.mean())).toList());
    }

    @Test
    public void lowLevelsArePassedFromAbove() {
        Result result = run(Trial.leavingOneOut(group(Sample.of(0.005, 0.05, 1, 3)), 100, new Random(1)), EXPONENTIAL,
            Tail.LOWER);
        double low = -Math.log(0.9);
        assertArrayEquals(new double[] {0.5, 0.25}, result.passed(), 0);
        assertEquals((0.9 * (2 * low - 0.055) + 0.1 * (4 - 2 * low)) / 4, result.score(Level.TENTH), 1e-8);
    }

    /** The exponential's continuous ranked probability score at y is y + 2 exp(−y) − 3/2. */
    @Test
    public void theMissIsNearTheContinuousRankedProbabilityScore() {
        for (double y : new double[] {0.2, 1, 4}) {
            double exact = y + 2 * Math.exp(-y) - 1.5;
            assertEquals(exact, leaveOut(Sample.of(y, y), EXPONENTIAL).miss(), 0.1 * exact);
        }
    }

    @Test
    public void censoredValuesHaveTheirProbability() {
        Result result = leaveOut(Sample.of(1).withCensored(Sample.of(0.5), Sample.of(2)), EXPONENTIAL);
        assertEquals((1 - Math.log(1 - Math.exp(-0.5)) + 2) / 3, result.crossEntropy(), 1e-9);
        assertEquals(0.1 / Math.exp(-2) / 3, result.passed(Level.TENTH), 1e-9);
        // The level lies above the limit of 2, where nothing tells one level from another.
        assertEquals(0.1 * (1 + 1.5) / 3, result.score(Level.TENTH), 1e-9);
        assertEquals(List.of(2L, 2L, 2L), seen.stream().map(Sample::size).toList());
        assertEquals(0, seen.get(1).censoredBelow().distinct());
    }

    @Test
    public void aRightForecastOfTiedValuesHasTheRightRates() {
        Forecast wetOrDry = new WithZeros(new InSteps(EXPONENTIAL, new InSteps.Steps(1, 1, 1, 1)), 0.95, 1);
        Result result = leaveOut(Sample.counted(new double[] {0, 1}, new double[] {95, 5}), wetOrDry);
        assertArrayEquals(new double[] {0.1, 0.01}, result.passed(), 1e-9);
        assertArrayEquals(new double[] {0.1, 0.01}, run(Trial.leavingOneOut(group(Sample.counted(new double[] {0, 1},
            new double[] {95, 5})), 100, new Random(1)), wetOrDry, Tail.LOWER).passed(), 1e-9);
        assertEquals(-0.95 * Math.log(0.95) - 0.05 * Math.log(0.05), result.crossEntropy(), 1e-9);
    }

    @Test
    public void aWeightedRowIsLeftOutWholeAndCountsByItsWeight() {
        // The weights 1, 1 and 4, scaled to their effective size of 2.
        Sample weighted = Sample.counted(new double[] {1, 2, 3}, new double[] {1 / 3.0, 1 / 3.0, 4 / 3.0}).withSize(3);
        assertEquals((1 + 2 + 4 * 3) / 6.0, leaveOut(weighted, EXPONENTIAL).crossEntropy(), 1e-9);
        assertArrayEquals(new double[] {1, 2}, seen.get(2).values(), 0);
        assertEquals(2, seen.get(2).size());
        assertEquals(4 / 3.0, seen.get(2).weight(), 1e-12);
    }

    @Test
    public void aFitFromAFewValuesIsScoredOnAllOthers() {
        Sample sample = Sample.of(IntStream.rangeClosed(1, 20).asDoubleStream().toArray());
        for (int shown : new int[] {0, 3}) {
            seen.clear();
            Trial trial = Trial.showing(group(sample), shown, new Random(1));
            double loss = run(trial, EXPONENTIAL).crossEntropy();
            assertEquals(List.of((long) shown), seen.stream().map(Sample::size).toList());
            assertEquals(20 - shown, trial.scored());
            assertEquals(210, (20 - shown) * loss + DoubleStream.of(seen.get(0).values()).sum(), 1e-8);
        }
    }

    @Test
    public void onlySoManyValuesOfALargeGroupCostAFit() {
        run(Trial.leavingOneOut(group(Sample.of(new Random(2).doubles(200).toArray())), 7, new Random(1)), EXPONENTIAL);
        assertEquals(Collections.nCopies(7, 199L), seen.stream().map(Sample::size).toList());
    }
}

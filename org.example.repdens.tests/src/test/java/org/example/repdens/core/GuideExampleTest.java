package org.example.repdens.core;

import static org.example.repdens.core.testing.Checks.assertBetween;
import static org.example.repdens.core.testing.Checks.assertClose;

import java.util.stream.IntStream;

import org.apache.commons.math3.distribution.LogNormalDistribution;
import org.example.repdens.core.data.Scale;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.fitting.FittedDensity;
import org.example.repdens.core.fitting.Fitting;
import org.example.repdens.core.fitting.Interval;
import org.example.repdens.core.fitting.Method;
import org.example.repdens.core.testing.World;
import org.example.repdens.core.training.Training;
import org.junit.Test;

/** The example of docs/development.md, on a station whose truth is known. */
public class GuideExampleTest {
    @Test
    public void tenYearsGiveTheThirtyYearLevel() {
        double[][] stations = World.SKEWED.groups(60, 30, 60, 1).stream().map(group -> group.sample().values())
            .toArray(double[][]::new);
        LogNormalDistribution truth = new LogNormalDistribution(null, 2.3, 0.6);
        double[] tenYears = IntStream.range(0, 10).mapToDouble(i -> truth.inverseCumulativeProbability((i + 0.5) / 10))
            .toArray();

        DensityFamily family = Training.defaults().withScale(Scale.LOG).train(stations);
        FittedDensity station = Fitting.of(family).withMethod(Method.BLUP).fit(tenYears);
        double level = station.returnLevel(30);
        Interval interval = station.uncertainty(0.9).returnLevel(30);

        double expected = truth.inverseCumulativeProbability(29.0 / 30);
        assertClose("level", expected, level, 0.15);
        assertBetween("truth", interval.lower(), interval.upper(), expected);
    }
}

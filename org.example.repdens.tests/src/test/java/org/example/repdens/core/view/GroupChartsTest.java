package org.example.repdens.core.view;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import java.util.List;
import java.util.stream.DoubleStream;

import org.example.repdens.core.data.Grid;
import org.example.repdens.core.data.Group;
import org.example.repdens.core.data.Scale;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.family.TrainingMethod;
import org.example.repdens.core.fitting.FittedDensity;
import org.example.repdens.core.fitting.Fitting;
import org.example.repdens.core.fitting.Interval;
import org.example.repdens.core.steps.fit.FitOptions;
import org.example.repdens.core.steps.fit.FittedDensities;
import org.example.repdens.core.training.Training;
import org.example.repdens.core.view.chart.Chart;
import org.example.repdens.core.view.chart.Layer;
import org.example.repdens.core.view.chart.Style;
import org.junit.Test;

/** A group's charts hold the fit's numbers. */
public class GroupChartsTest {
    private static final Training TRAINING = Examples.TRAINING.withScale(Scale.LOG);
    private static final DensityFamily FAMILY = TRAINING.train(Examples.stations());

    private static ShownGroup shown(DensityFamily family, double... values) {
        FittedDensities densities = Examples.fit(family, FitOptions.defaults(), List.of(Group.of("g", values)));
        return ShownGroup.of(densities, densities.groups().get(0));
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

package org.example.repdens.core.view;

import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

import org.example.repdens.core.family.Alignment;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.fitting.Method;
import org.example.repdens.core.steps.fit.FitOptions;
import org.example.repdens.core.steps.fit.FittedDensities;
import org.example.repdens.core.steps.fit.FittedGroup;
import org.example.repdens.core.table.Column;
import org.example.repdens.core.testing.Families;
import org.example.repdens.core.testing.MemoryTable;
import org.example.repdens.core.view.chart.Chart;
import org.junit.Test;

/** No group may stop a page: each chart has finite points, and axes with a length. */
public class AwkwardGroupsTest {
    private static final List<String> CELLS = List.of("20", "20 20 20", "0", "0 0 0 0", "0 20", "<10 <10", ">40 >40",
        "<10 >40", "20 21 90000", "0.001 0.002");

    private static DensityFamily train(DoubleUnaryOperator change) {
        return Examples.TRAINING.withAlignment(Alignment.LEVEL_AND_SPREAD)
            .train(Families.mapped(Examples.stations(), change));
    }

    private static void assertDrawable(String what, Chart chart) {
        assertTrue(what + " " + chart.title(), Stream.of(chart.x().window(), chart.x().whole(), chart.y().window())
            .allMatch(window -> window.length() > 0 && Double.isFinite(window.length())));
        assertFalse(what + " " + chart.title(), chart.json().toString().matches(".*[\\[,]null.*"));
    }

    @Test
    public void everyMethodDrawsEveryGroupInEveryKindOfFamily() {
        MemoryTable table = new MemoryTable(Column.text("station"), Column.text("rain"));
        CELLS.forEach(group -> Stream.of(group.split(" ")).forEach(cell -> table.add(group, cell)));
        for (DensityFamily family : List.of(Examples.ALIGNED, train(value -> (long) (1000 * value) % 2 * value),
            train(value -> 20 * Math.rint(value / 20)))) {
            for (Method method : List.of(Method.PREDICTIVE, Method.MLE, Method.BLUP)) {
                for (boolean kept : new boolean[] {true, false}) {
                    FittedDensities densities = Examples.fit(family,
                        FitOptions.defaults().withMethod(method).withValuesKept(kept), table);
                    assertTrue(densities.groups().size() > CELLS.size() / 3);
                    for (FittedGroup fitted : densities.groups()) {
                        String what = family + " " + method + " " + kept + " " + fitted.key().label();
                        ShownGroup group = ShownGroup.of(densities, densities.groups().indexOf(fitted));
                        assertDrawable(what, GroupDensity.of(group));
                        assertDrawable(what, ReturnLevels.of(group));
                        assertDrawable(what, Overlay.shares(group));
                        assertFalse(what, GroupFigures.of(group).json().toString().contains("NaN"));
                        group.fit().ifPresent(fit -> assertDrawable(what, new Shrinkage(group, fit).chart()));
                    }
                }
            }
        }
    }
}

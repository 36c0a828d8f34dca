package org.example.repdens.core.check;

import static org.example.repdens.core.check.Worlds.DEFAULTS;
import static org.example.repdens.core.check.Worlds.NORMAL;
import static org.example.repdens.core.check.Worlds.NORMALS;
import static org.example.repdens.core.check.Worlds.PUBLISHED;
import static org.example.repdens.core.check.Worlds.evenNormal;
import static org.example.repdens.core.testing.Checks.assertMentions;
import static org.example.repdens.core.testing.Checks.assertWarned;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotEquals;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

import org.example.repdens.core.data.Observation;
import org.example.repdens.core.data.Scale;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.fitting.ComponentRule;
import org.example.repdens.core.fitting.Method;
import org.example.repdens.core.steps.Fitted;
import org.example.repdens.core.steps.fit.FitOptions;
import org.example.repdens.core.steps.train.Trained;
import org.example.repdens.core.testing.MemoryTable;
import org.example.repdens.core.training.Training;
import org.junit.Test;

/** The advice of training's and the fit's warnings is followed, and helps. That on edges has its own test. */
public class AdviceTest {
    private static final FitOptions OPTIONS = FitOptions.defaults();
    private static final MemoryTable TABLE = Tables.exact(NORMALS);
    private static final DensityFamily FAMILY = Tables.train(DEFAULTS, TABLE).family();
    private static final DensityFamily BOUNDED = Tables.train(PUBLISHED, TABLE).family();
    /** The 90% quantile of a group with the mean 50. */
    private static final double UPPER = 50 + 2 * NORMAL.inverseCumulativeProbability(0.9);

    private static MemoryTable one(double... values) {
        return Tables.exact(Map.of("a", values));
    }

    private static void assertOkNear(Fitted fitted, String column, double truth, double tolerance) {
        assertEquals("ok", fitted.summary().status(0));
        assertEquals(List.of(), fitted.warnings());
        assertEquals(truth, fitted.summary().numbers(column)[0], tolerance);
    }

    @Test
    public void trainByLikelihoodWhereThePublishedMethodMisfits() {
        assertWarned(Tables.train(Worlds.BLURRED, TABLE).warnings(), "does not fit", "Training by likelihood");
        assertEquals(List.of(), Tables.train(DEFAULTS, TABLE).warnings());
        assertOkNear(Tables.fit(FAMILY, one(evenNormal(30, 50, 2)), OPTIONS), "q0.9", UPPER, 0.2);
    }

    @Test
    public void leaveTheScaleAndTheAlignmentAutomatic() {
        MemoryTable table = Tables.exact(Worlds.SCALED);
        assertWarned(Tables.train(Worlds.MISALIGNED, table).warnings(), "does not fit", "left automatic");
        Trained<Object> automatic = Tables.train(DEFAULTS.withMaxComponents(1), table);
        assertEquals(List.of(), automatic.warnings());
        assertOkNear(Tables.fit(automatic.family(), one(Arrays.stream(evenNormal(30, 2, 0.3)).map(Math::exp)
            .toArray()), OPTIONS), "q0.9", Math.exp(2 + 0.3 * (UPPER - 50) / 2), 0.4);
    }

    @Test
    public void trainAgainWithTheGroupsThatDoNotFit() {
        MemoryTable narrow = one(evenNormal(200, 50, 0.8));
        assertWarned(Tables.fit(BOUNDED, narrow, OPTIONS).warnings(), "does not fit", "train again with them");
        Map<String, double[]> both = new LinkedHashMap<>(NORMALS);
        Worlds.mapped(Worlds.normals(20, 60, 5), y -> 50 + 0.4 * (y - 50))
            .forEach((name, values) -> both.put("narrow " + name, values));
        assertOkNear(Tables.fit(Tables.train(DEFAULTS, Tables.exact(both)).family(), narrow, OPTIONS), "q0.9",
            50 + 0.4 * (UPPER - 50), 0.1);
    }

    @Test
    public void askWithinTheFollowUp() {
        MemoryTable table = Worlds.shortFollowUp();
        DensityFamily family = Tables.train(DEFAULTS, table).family();
        Fitted far = Tables.fit(family, table, OPTIONS.withQuantiles(List.of(0.5)).withThresholds(List.of(15.0)));
        assertWarned(far.warnings(), "15 groups", "far past", "threshold within");
        assertMentions(Tables.predict(far, Tables.exact(Map.of("g0", new double[] {200}))).rows().status(0),
            "far past");
        assertEquals("far past the last uncensored value: mean, sd, q0.5", far.summary().status(0));
        assertEquals(Math.exp(-0.15), Arrays.stream(far.summary().numbers("above15")).average().orElseThrow(), 0.02);
    }

    @Test
    public void tellASecondModesKindApart() {
        Map<String, double[]> mixed = Worlds.coldStarts();
        MemoryTable table = Tables.exact(mixed);
        FitOptions options = OPTIONS.withQuantiles(List.of(0.5)).withThresholds(List.of(300.0));
        assertWarned(Tables.fit(Tables.train(DEFAULTS, table).family(), table, options).warnings(), "second mode",
            "group columns");
        Map<String, double[]> apart = new LinkedHashMap<>();
        mixed.forEach((name, values) -> {
            apart.put(name + " warm", Arrays.stream(values).filter(y -> y < 200).toArray());
            apart.put(name + " cold", Arrays.stream(values).filter(y -> y > 200).toArray());
        });
        assertOkNear(Tables.fit(Tables.train(DEFAULTS, Tables.exact(apart)).family(),
            one(Arrays.stream(evenNormal(20, Math.log(30), 0.2)).map(Math::exp).toArray()), options), "q0.5", 30, 1);
    }

    @Test
    public void trainOnMoreGroups() {
        MemoryTable three = one(evenNormal(3, 50, 2));
        DensityFamily few = Tables.train(DEFAULTS, Tables.exact(Worlds.normals(5, 3, 1))).family();
        assertWarned(Tables.fit(few, three, OPTIONS).warnings(), "handful", "more groups");
        DensityFamily many = Tables.train(DEFAULTS, Tables.exact(Worlds.normals(150, 3, 1))).family();
        assertOkNear(Tables.fit(many, three, OPTIONS), "q0.9", UPPER, 0.6);
    }

    @Test
    public void correctTheErrorInAnOddGroup() {
        assertWarned(Tables.fit(FAMILY, one(evenNormal(10, 122, 3.6)), OPTIONS).warnings(), "unlike", "errors");
        assertOkNear(Tables.fit(FAMILY, one(evenNormal(10, 50, 2)), OPTIONS), "q0.5", 50, 0.3);
    }

    @Test
    public void takeCensoredValuesToTheAutomaticMethodAndToLikelihood() {
        MemoryTable table = Tables.of(Tables.observed(Map.of("a", evenNormal(20, 50, 2)),
            y -> y > 52 ? Observation.above(52) : Observation.of(y)));
        assertWarned(Tables.fit(BOUNDED, table, OPTIONS).warnings(), "censored", "by likelihood");
        assertWarned(Tables.fit(FAMILY, table, OPTIONS.withMethod(Method.BLUP)).warnings(), "automatic method");
        assertOkNear(Tables.fit(FAMILY, table, OPTIONS), "q0.9", UPPER, 0.3);
    }

    @Test
    public void takeTheAutomaticMethodForASmallGroup() {
        assertWarned(Tables.fit(BOUNDED, one(53.5), OPTIONS.withMethod(Method.MLE)
            .withComponents(ComponentRule.fixed(3))).warnings(), "limit", "automatic method");
        // Normal theory draws one value four fifths of the way to the mean of all.
        assertOkNear(Tables.fit(BOUNDED, one(53.5), OPTIONS.withQuantiles(List.of(0.5))), "q0.5", 50.7, 0.5);
    }

    @Test
    public void trainOnFinerValues() {
        MemoryTable fine = one(evenNormal(30, 50.7, 2));
        DensityFamily coarse = Tables.train(DEFAULTS, Tables.exact(Worlds.mapped(NORMALS, y -> 2 * Math.rint(y / 2))))
            .family();
        assertNotEquals("ok", Tables.fit(coarse, fine, OPTIONS).summary().status(0));
        assertOkNear(Tables.fit(FAMILY, fine, OPTIONS), "q0.5", 50.7, 0.2);
    }

    @Test
    public void trainWithWiderBounds() {
        MemoryTable group = one(evenNormal(30, 50, 2));
        FitOptions options = OPTIONS.withQuantiles(List.of()).withReturnPeriods(List.of(30.0));
        assertWarned(Tables.fit(Tables.train(PUBLISHED.withUpper(53.5), TABLE).family(), group, options).warnings(),
            "wider bounds");
        Fitted wider = Tables.fit(Tables.train(PUBLISHED.withUpper(62).withBandwidth(0.5), TABLE).family(), group,
            options);
        assertOkNear(wider, "rl30", 50 + 2 * NORMAL.inverseCumulativeProbability(29.0 / 30), 0.3);
    }

    @Test
    public void eachRemedyEndsTheWarningsOnTheBandwidth() {
        MemoryTable table = Tables.exact(Worlds.SCALED);
        Training coarse = PUBLISHED.withGridSize(64);
        assertWarned(Tables.train(coarse, table).warnings(), "below the grid's spacing", "more grid points");
        assertWarned(Tables.train(coarse.withBandwidth(500), table).warnings(), "smooths away", "Lower it");
        for (Training remedy : List.of(coarse.withGridSize(1024), coarse.withBandwidth(20),
            coarse.withScale(Scale.LOG), DEFAULTS.withGridSize(64))) {
            assertEquals(List.of(), Tables.train(remedy, table).warnings().stream()
                .filter(warning -> warning.contains("bandwidth")).toList());
        }
    }
}

package org.example.repdens.core.covariates;

import static org.example.repdens.core.covariates.Study.number;
import static org.example.repdens.core.covariates.Study.traits;
import static org.example.repdens.core.testing.Checks.assertBelow;
import static org.example.repdens.core.testing.Checks.assertRefused;
import static org.example.repdens.core.testing.Checks.assertWarned;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

import org.example.repdens.core.data.Traits;
import org.junit.Test;

public class DesignTest {
    private final Random random = new Random(3);

    @Test
    public void columnsThatCanSayNothingAreLeftOutWithAWarning() {
        List<Traits> groups = IntStream.range(0, 41).mapToObj(i -> traits("x", i, "feet", 5 - 3.28 * i, "one", 1,
            "kind", "k" + i % 3, "code", "c" + i % 3, "id", "g" + i, "land", "UK", "patchy", i < 4 ? null : i % 5,
            "east", 3, "north", 4)).toList();
        double[] y = Study.observe(groups, g -> number(g, "x"), 1, random);

        Study study = Study.of(groups, y, 1,
            List.of("x", "x", "feet", "one", "kind", "code", "id", "land", "patchy", "absent", "east"), Study.PLACE);

        List<String> warnings = study.design().warnings();
        assertEquals(9, warnings.size());
        assertWarned(warnings, "\"feet\" repeats \"x\"");
        assertWarned(warnings, "\"code\" repeats \"kind\"");
        assertWarned(warnings, "\"one\" is the same");
        assertWarned(warnings, "\"land\" is the same");
        assertWarned(warnings, "\"id\"", "no two groups");
        assertWarned(warnings, "\"absent\" is missing for every");
        assertWarned(warnings, "\"patchy\" is missing for 4 groups");
        assertWarned(warnings, "\"east\" is also a coordinate");
        assertWarned(warnings, "coordinates", "the same");
        assertEquals(Study.of(groups, y, 1, "x", "kind", "patchy").predict(groups.get(0)), study.predict(groups.get(0)),
            0);
        assertEquals(List.of("x", "kind", "patchy"), study.effects().terms().stream().map(TermSummary::name).toList());
        assertEquals(List.of(2.0, 10.0, 20.0, 30.0, 38.0), study.effects().terms().get(0).values());
        assertEquals(List.of("k0", "k1", "k2"), study.effects().terms().get(1).categories());
        assertEquals(traits("x", 20, "kind", "k0", "patchy", 2), study.effects().typical());
        assertTrue(Design.of(groups, List.of("one"), List.of()).isEmpty());
    }

    @Test
    public void impossibleChoicesAreRefused() {
        List<Traits> groups = List.of(traits("x", 1), traits("x", "high"));
        assertRefused(() -> Design.of(groups, IntStream.range(0, 31).mapToObj(j -> "x" + j).toList(), List.of()),
            "at most 30", "31");
        assertRefused(() -> Design.of(groups, List.of("x"), List.of()), "\"x\"", "\"high\"");
        assertRefused(() -> Design.of(groups, List.of(), List.of("y", "y")), "two different");
    }

    @Test
    public void sizesAreLogarithmicAndHeightsAreNot() {
        List<Traits> groups = Study.draw(200, random,
            r -> traits("area", Math.pow(10, 4 * r.nextDouble()), "height", 3000 * r.nextDouble()));
        List<TermSummary> terms = Study.of(groups, new double[200], 1, "area", "height").effects().terms();
        assertTrue(terms.get(0).isLogarithmic());
        assertFalse(terms.get(1).isLogarithmic());
    }

    @Test
    public void oneWildValueDoesNotSpoilACurve() {
        List<Traits> groups = IntStream.range(0, 300).mapToObj(i -> traits("x", i == 0 ? -99999 : i / 50.0)).toList();
        double[] y = Study.observe(groups, g -> Math.sin(number(g, "x")), 0.2, random);
        assertBelow("error", 0.06,
            Study.of(groups, y, 0.2, "x").rootMeanSquareError(groups.subList(1, 300), g -> Math.sin(number(g, "x"))));
    }

    @Test
    public void anyTraitsGiveFiniteEffects() {
        double[] awkward = {0, 1, -1, 1e-300, 1e300, -Double.MAX_VALUE, Double.MAX_VALUE, Double.MIN_VALUE, 1 + 1e-15};
        for (int trial = 0; trial < 300; trial++) {
            int kinds = 1 + trial % awkward.length;
            List<Traits> groups = Study.draw(2 + random.nextInt(12), random, r -> traits(
                "x", r.nextInt(4) == 0 ? null : awkward[r.nextInt(kinds)], "east", awkward[r.nextInt(kinds)],
                "north", r.nextInt(4) == 0 ? null : awkward[r.nextInt(kinds)],
                "kind", r.nextInt(4) == 0 ? null : "k" + r.nextInt(3)));
            Study study = Study.of(groups, random.doubles(groups.size()).toArray(), Math.pow(10, -trial % 4),
                List.of("x", "kind"), Study.PLACE);
            Effects effects = Tape.copy(study.effects());
            for (Traits traits : List.of(groups.get(0), Traits.NONE, traits("x", 5, "east", -1e308, "north", 2))) {
                Shift shift = effects.at(traits);
                assertTrue(groups.toString(), shift.variance(0) >= 0
                    && Double.isFinite(shift.mean(0) + shift.variance(0) + study.regression().logPrior()));
            }
        }
    }
}

package org.example.repdens.core.covariates;

import static org.example.repdens.core.covariates.Study.number;
import static org.example.repdens.core.covariates.Study.traits;
import static org.example.repdens.core.testing.Checks.assertBelow;
import static org.example.repdens.core.testing.Checks.assertWarned;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

import org.example.repdens.core.InputException;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.data.Traits;
import org.junit.Test;

public class StoredEffectsTest {
    private static final Sample SAMPLE = Sample.of(1, 2);

    private final Random random = new Random(4);
    private final List<Traits> groups = IntStream.range(0, 90).mapToObj(i -> traits(
        "x", i == 5 ? null : Math.exp(i % 6),
        "sex", "s" + i % 2, "kind", "k" + i / 2, "east", i % 3, "north", i % 4)).toList();

    private Effects effects() {
        Study study = Study.of(groups, Study.observe(groups, g -> number(g, "east"), 1, random), 0.5,
            List.of("x", "sex", "kind"), Study.PLACE);
        return Effects.of(study.design(), List.of(study.regression()), Collections.nCopies(90, SAMPLE));
    }

    @Test
    public void effectsAreReadBackExactly() {
        Effects effects = effects();
        Effects copy = Tape.copy(effects);

        assertEquals(Tape.of(effects).fields, Tape.of(copy).fields);
        assertEquals(effects.terms(), copy.terms());
        for (Traits traits : List.of(groups.get(0), groups.get(5), Traits.NONE, traits("x", 1e9, "kind", "new"))) {
            assertEquals(effects.at(traits, SAMPLE).mean(0), copy.at(traits, SAMPLE).mean(0), 0);
            assertEquals(effects.at(traits, SAMPLE).variance(0), copy.at(traits, SAMPLE).variance(0), 0);
        }
    }

    @Test
    public void aDamagedFieldIsRefusedOrLeavesUsableNumbers() {
        Tape tape = Tape.of(effects());
        int refused = 0;
        for (int k = 0; k < tape.fields.size(); k++) {
            Object field = tape.fields.get(k);
            tape.fields.set(k, field instanceof Double number ? (Object) (-1 - number)
                : field instanceof Long whole ? (Object) (whole + 1) : "x");
            try {
                Shift shift = tape.read().at(groups.get(5), SAMPLE);
                assertTrue("field " + k, Double.isFinite(shift.mean(0) + shift.variance(0)) && shift.variance(0) >= 0);
            } catch (InputException e) {
                refused++;
            }
            tape.fields.set(k, field);
        }
        assertBelow("refusals", refused, 300);
    }

    @Test
    public void theLargestEffectsLeaveRoomInAFamilyFile() {
        List<String> names = IntStream.range(0, Design.MAX_COVARIATES).mapToObj(j -> "x" + j).toList();
        List<Traits> many = IntStream.range(0, 11_000).mapToObj(i -> {
            Map<String, Double> numbers = new HashMap<>();
            names.stream().skip(1).forEach(name -> numbers.put(name, random.nextGaussian()));
            Study.PLACE.forEach(name -> numbers.put(name, random.nextGaussian()));
            return new Traits(numbers, Map.of("x0", "é".repeat(17) + i % 10_500));
        }).toList();
        Design design = Design.of(many, names, Study.PLACE);
        Regression regression = new Regression(design);
        regression.update(random.doubles(11_000).toArray(), Study.weights(11_000, 0.1));

        Effects effects = Effects.of(design, Collections.nCopies(Effects.MAX_RESPONSES, regression),
            Collections.nCopies(11_000, SAMPLE));

        assertWarned(design.warnings(), "\"x0\"", "500 rarest");
        assertBelow("bytes", 13 << 20, Tape.of(effects).bytes());
    }
}

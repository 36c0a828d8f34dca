package org.example.repdens.core.training.likelihood;

import static org.example.repdens.core.testing.Checks.assertMentions;
import static org.example.repdens.core.testing.Checks.assertRefused;
import static org.junit.Assert.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

import org.example.repdens.core.Monitor;
import org.example.repdens.core.data.Group;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.model.Transform;
import org.example.repdens.core.numeric.Vectors;
import org.example.repdens.core.observation.Recording;
import org.example.repdens.core.testing.World;
import org.junit.Test;

/** No failure of training is silent. */
public class DiagnosisTest {
    private static final List<Sample> SAMPLES = World.SKEWED.groups(60, 100, 200, 1).stream().map(Group::sample)
        .toList();

    private static String after(int steps, Parameters start, List<Sample> samples) {
        Cohort cohort = new Cohort(samples, start.basis().frame(), Monitor.SILENT);
        Rounds rounds = new Rounds(start, cohort, Shifts.none(start.basis()), Monitor.SILENT);
        for (int step = 0; step < steps; step++) {
            rounds.advance(0.1);
        }
        return String.join(" ", Diagnosis.warnings(rounds, cohort, false));
    }

    private static Parameters start(int placement) {
        Outline outline = Outline.of(SAMPLES, SAMPLES, Recording.PLAIN, Transform.LINEAR,
            new int[] {placement}).get(0);
        return Parameters.start(outline, new Basis(outline), SAMPLES.size());
    }

    @Test
    public void aClimbThatWasCutShortDidNotSettle() {
        assertMentions(after(1, start(0), SAMPLES), "did not settle");
        assertEquals("", after(100, start(0), SAMPLES));
    }

    @Test
    public void aGroupWithoutASoundPosteriorIsCounted() {
        List<Sample> samples = new ArrayList<>(SAMPLES);
        // Far narrower than the quadrature, under a prior that lets it be so.
        samples.add(0, Sample.of(IntStream.range(0, 5000).mapToDouble(i -> 7 + 1e-6 * i).toArray()));
        Parameters wide = start(0);
        Arrays.stream(wide.factors()).forEach(factor -> Vectors.scale(factor, 100));
        assertMentions(after(0, wide, samples), "could not place");
    }

    @Test
    public void aCovarianceThatCannotBeFactoredIsAnError() {
        Parameters broken = start(2);
        Arrays.fill(broken.factors()[0], 0, 2, 1e9);
        assertRefused(() -> after(3, broken, SAMPLES), "broke down");
    }
}

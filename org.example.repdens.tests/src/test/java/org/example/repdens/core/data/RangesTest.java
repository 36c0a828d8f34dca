package org.example.repdens.core.data;

import static org.example.repdens.core.testing.Checks.assertRefused;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

import org.junit.Test;

/** Ranges in a sample. */
public class RangesTest {

    @Test
    public void equalRangesAreOneAndWeightsAreScaledWithAllOthers() {
        Sample sample = Sample.from(List.of(Observation.between(20, 29).withWeight(2), Observation.of(5).withWeight(4),
            Observation.between(20, 29).withWeight(2)));
        // Kish's size is 8² / 24.
        assertEquals(8 / 3.0, sample.totalWeight(), 1e-12);
        assertEquals(List.of(1, 3L), List.of(sample.ranges().distinct(), sample.size()));
        assertEquals(4 / 3.0, sample.ranges().count(0), 1e-12);
        assertRefused(() -> Observation.between(29, 20), "29 to 20");
    }

    @Test
    public void veryManyAreWidenedALittleWhateverTheirOrder() {
        Random random = new Random(2);
        List<Observation> all = new ArrayList<>(random.doubles(20_000, 100, 200)
            .mapToObj(from -> Observation.between(from, from + 20 * random.nextDouble())).toList());
        Ranges ranges = Sample.from(all).ranges();
        Collections.shuffle(all, random);
        assertEquals(0, Ranges.BY_CONTENT.compare(ranges, Sample.from(all).ranges()));
        assertTrue(ranges.distinct() <= RangesBuilder.MOST_DISTINCT);
        assertEquals(20_000, ranges.weight(), 0);
        for (Observation one : all.subList(0, 100)) {
            assertTrue(ranges.indices().anyMatch(i -> ranges.from(i) <= one.value() && ranges.to(i) >= one.upTo()
                && ranges.to(i) - ranges.from(i) < one.upTo() - one.value() + 2));
        }
    }
}

package org.example.repdens.core.evaluation;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

import org.example.repdens.core.InputException;
import org.example.repdens.core.data.Group;
import org.example.repdens.core.data.Sample;
import org.junit.Test;

public class SplitTest {
    private static final EvaluationOptions DEFAULTS = EvaluationOptions.defaults();

    /** From pairs of a number of groups and their size. */
    private static List<Group> groups(int... pairs) {
        List<Group> groups = new ArrayList<>();
        for (int i = 0; i < pairs.length; i += 2) {
            for (int copy = 0; copy < pairs[i]; copy++) {
                groups.add(Group.of("g" + groups.size(), IntStream.range(0, pairs[i + 1]).asDoubleStream().toArray()));
            }
        }
        return groups;
    }

    private static List<Long> testedSizes(Split split) {
        return split.tested().stream().map(tested -> tested.sample().size()).toList();
    }

    private static void assertWarns(Split split, String words) {
        assertTrue(split.warnings().toString(), split.warnings().stream().anyMatch(text -> text.contains(words)));
    }

    @Test
    public void largeGroupsTrainAndThoseAboveFiveAreTested() {
        List<Group> groups = groups(6, 30, 3, 29, 2, 6, 4, 5, 1, 0);
        Split split = new Split(groups, 30, DEFAULTS);
        assertEquals(groups.subList(0, 6), split.training());
        assertEquals(List.of(29L, 29L, 29L, 6L, 6L), testedSizes(split));
        assertWarns(split, "Left out 5 groups with fewer than 6 values");
    }

    @Test
    public void evenSizesAreSplitAtRandomAndCutShort() {
        List<Group> groups = groups(21, 40);
        Split split = new Split(groups, 30, DEFAULTS);
        assertEquals(11, split.training().size());
        assertEquals(Collections.nCopies(10, 10L), testedSizes(split));
        assertTrue(split.tested().stream().noneMatch(tested -> split.training().contains(groups.get(tested.index()))));
        assertWarns(split, "the split is random");
        assertEquals(split.training(), new Split(groups, 30, DEFAULTS).training());
        assertNotEquals(split.training(), new Split(groups, 30, DEFAULTS.withSeed(2)).training());
    }

    @Test
    public void smallGroupsTrainOnlyWhereLargeOnesAreLacking() {
        List<Group> groups = groups(6, 40, 20, 8);
        assertEquals(groups.subList(0, 6), new Split(groups, 30, DEFAULTS.withSplit(SplitRule.RANDOM)).training());
        Split split = new Split(groups(20, 8), 30, DEFAULTS);
        assertEquals(Collections.nCopies(10, 8L), testedSizes(split));
        assertWarns(split, "had to train too");
    }

    @Test
    public void eachTrainingGroupIsLeftOutOfOneFold() {
        Split split = new Split(groups(13, 40, 5, 8), 30, DEFAULTS);
        for (Group group : split.training()) {
            assertEquals(4, IntStream.range(0, 5).filter(fold -> split.trainingWithout(fold).contains(group)).count());
        }
    }

    @Test
    public void theWorkIsBounded() {
        Split split = new Split(groups(30, 400, 40, 300), 400, DEFAULTS.withMaxGroups(7));
        assertEquals(7, split.training().size());
        assertEquals(Collections.nCopies(7, 200L), testedSizes(split));
        assertWarns(split, "Trained on 7 groups drawn from 30");
        assertWarns(split, "Tested 7 groups drawn from 40");
        assertWarns(split, "Cut 7 tested groups");
    }

    @Test
    public void tooFewGroupsAreRefused() {
        assertTrue(assertThrows(InputException.class, () -> new Split(groups(3, 40, 50, 5), 30, DEFAULTS))
            .getMessage().contains("the table has 3"));
        assertTrue(assertThrows(InputException.class,
            () -> new Split(groups(20, 40), 30, DEFAULTS.withSplit(SplitRule.SIZE))).getMessage().contains("20 and 0"));
    }

    @Test
    public void drawsFollowTheCountsWithoutReplacement() {
        Sample sample = Sample.counted(new double[] {0, 1, 2}, new double[] {1, 6, 13});
        Random random = new Random(1);
        double[] means = new double[3];
        for (int round = 0; round < 2000; round++) {
            Sample drawn = Draws.atRandom(sample, 10, random);
            for (int i = 0; i < drawn.distinct(); i++) {
                assertTrue(drawn.count(i) <= sample.count((int) drawn.value(i)));
                means[(int) drawn.value(i)] += drawn.count(i) / 2000;
            }
        }
        assertArrayEquals(new double[] {0.5, 3, 6.5}, means, 0.08);
    }
}

package org.example.repdens.core.data;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.junit.Test;

/** The order in which groups are listed. */
public class GroupKeyTest {
    @Test
    public void numbersComeFirstAndRunsOfDigitsGoBySize() {
        List<GroupKey> ordered = Stream.of("-10", "-2", "1.25", "1.5", "2", "10", "a", "a2", "a2b", "a10", "b")
            .map(GroupKey::of).toList();
        List<GroupKey> shuffled = new ArrayList<>(ordered);
        Collections.shuffle(shuffled, new Random(1));
        Collections.sort(shuffled);
        assertEquals(ordered, shuffled);
    }

    /** Sorting throws, or depends on the rows' order, unless the order is total. */
    @Test
    public void theOrderIsTotalForAnyNames() {
        Random random = new Random(2);
        List<GroupKey> keys = Stream.generate(() -> GroupKey.of(random.ints(random.nextInt(5), 0, 7)
            .mapToObj(i -> "019-.a ".substring(i, i + 1)).collect(Collectors.joining()))).limit(900).distinct().sorted()
            .toList();
        for (int i = 0; i < keys.size(); i++) {
            for (GroupKey later : keys.subList(i + 1, keys.size())) {
                assertTrue(later.label(), keys.get(i).compareTo(later) < 0 && later.compareTo(keys.get(i)) > 0);
            }
        }
    }

    @Test
    public void theFirstColumnDecidesFirst() {
        assertTrue(GroupKey.of("a", "z").compareTo(GroupKey.of("b", "a")) < 0);
        assertTrue(GroupKey.of("a", "9").compareTo(GroupKey.of("a", "10")) < 0);
    }
}

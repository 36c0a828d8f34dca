package org.example.repdens.core.numeric;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;

import org.example.repdens.core.Monitor;
import org.example.repdens.core.testing.Watcher;
import org.junit.Test;

public class SortingTest {
    private static final List<Integer> NUMBERS = new Random(1).ints(5000).boxed().toList();

    private static List<Integer> sorted(Monitor monitor) {
        return NUMBERS.stream().sorted(Sorting.cancellable(Comparator.<Integer>naturalOrder(), monitor)).toList();
    }

    @Test
    public void keepsTheOrderAndStopsOnACancel() {
        assertEquals(NUMBERS.stream().sorted().toList(), sorted(Monitor.SILENT));
        assertThrows(CancellationException.class, () -> sorted(Watcher.cancellingFrom(0)));
    }
}

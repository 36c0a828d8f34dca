package org.example.repdens.core.time;

import static org.example.repdens.core.testing.Checks.assertBelow;
import static org.example.repdens.core.testing.Checks.assertBetween;
import static org.junit.Assert.assertEquals;

import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

import org.junit.Test;

/** Breaks are found where they were put, and not in steady values of any shape. */
public class ChangeTest {
    private static Optional<Change> among(int size, IntToDoubleFunction value) {
        return Change.among(new Series(IntStream.range(0, size)
            .mapToObj(t -> new Series.Entry(t, value.applyAsDouble(t), 1)).toList()), 1);
    }

    private static void assertFound(Change.Way way, double time, double slack, Optional<Change> found) {
        assertEquals(way, found.orElseThrow().way());
        assertEquals(time, found.orElseThrow().time(), slack);
    }

    @Test
    public void steadyValuesAreSeldomMarked() {
        Random random = new Random(1);
        for (int size : new int[] {5, 30, 300}) {
            assertBelow("of " + size, 30, IntStream.range(0, 2000)
                .filter(trial -> among(size, t -> Math.exp(2 * random.nextGaussian())).isPresent()).count());
        }
        assertEquals(Optional.empty(), among(50, t -> 7));
    }

    @Test
    public void aBreakIsFoundWithItsTimeAndWay() {
        Random random = new Random(2);
        assertFound(Change.Way.LOWER, 40, 3, among(60, t -> random.nextGaussian() - (t >= 40 ? 2.5 : 0)));
        assertFound(Change.Way.HIGHER, 55, 0, among(60, t -> random.nextGaussian() + (t >= 55 ? 9 : 0)));
        assertFound(Change.Way.WIDER, 100, 15, among(200, t -> random.nextGaussian() * (t >= 100 ? 4 : 1)));
    }

    @Test
    public void aStepOfOneAndAHalfSpreadsInTheLastThirdIsMostlyFound() {
        Random random = new Random(4);
        assertBetween("found", 180, 200, IntStream.range(0, 200)
            .filter(trial -> among(60, t -> random.nextGaussian() - (t >= 40 ? 1.5 : 0)).isPresent()).count());
    }

    @Test
    public void aShiftTooSmallToMatterIsNone() {
        Random random = new Random(3);
        assertEquals(Optional.empty(), among(50_000, t -> random.nextGaussian() + (t >= 25_000 ? 0.1 : 0)));
    }

    @Test
    public void zerosThatWereForetoldAreNoChange() {
        IntFunction<Series> lateZeros = foretold -> new Series(IntStream.range(0, 60).mapToObj(t -> new Series.Entry(t,
            t >= 45 ? foretold == 1 ? 0.05 : 0.8 : t % 5 == 0 ? 0.8 : -0.2, 1)).toList());
        assertFound(Change.Way.MORE_PILED, 45, 0, Change.atPile(lateZeros.apply(0), 1));
        assertEquals(Optional.empty(), Change.atPile(lateZeros.apply(1), 1));
    }
}

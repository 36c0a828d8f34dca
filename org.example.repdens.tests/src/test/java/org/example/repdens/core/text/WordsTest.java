package org.example.repdens.core.text;

import static org.example.repdens.core.testing.Checks.assertBelow;
import static org.junit.Assert.assertEquals;

import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

import org.junit.Test;

/** Numbers and names in messages. */
public class WordsTest {
    @Test
    public void numbersReadAsTheyWereTyped() {
        assertEquals(List.of("0", "0", "-2.5", "0.3", "1000000", "0.000001", "1E+300", "NaN", "-Infinity"),
            DoubleStream.of(0, -0.0, -2.5, 0.1 + 0.2, 1e6, 1e-6, 1e300, Double.NaN, Double.NEGATIVE_INFINITY)
                .mapToObj(Words::exact).toList());
        assertEquals("3.14159", Words.number(Math.PI));
    }

    @Test
    public void countsAgreeWithTheirNouns() {
        assertEquals(List.of("0 rows", "1 row", "1,200 rows"),
            Stream.of(0, 1, 1200).map(count -> Words.count(count, "row")).toList());
    }

    @Test
    public void longNamesAreCutBetweenCharacters() {
        assertEquals("🌧🌧🌧🌧🌧", Words.shortened("🌧".repeat(5), 5));
        assertEquals("🌧🌧...", Words.shortened("🌧".repeat(6), 5));
        assertBelow("length", 100, Words.quoted("x".repeat(1000)).length());
    }

    @Test
    public void longListsSayHowManyMoreThereAre() {
        assertEquals("\"a\", \"b\"", Words.quotedList(List.of("a", "b")));
        assertEquals("a, a, a, a, a and 2 more", Words.list(Collections.nCopies(7, "a")));
    }
}

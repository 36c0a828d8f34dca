package org.example.repdens.core.testing;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.List;

import org.example.repdens.core.InputException;
import org.junit.function.ThrowingRunnable;

/** Assertions that JUnit lacks. */
public final class Checks {
    private Checks() {
    }

    /** The work ends in a message for the user that holds all the words. */
    public static void assertRefused(ThrowingRunnable work, String... words) {
        assertMentions(assertThrows(InputException.class, work).getMessage(), words);
    }

    public static void assertMentions(String text, String... words) {
        assertTrue("<" + text + "> lacks one of " + List.of(words), Arrays.stream(words).allMatch(text::contains));
    }

    /** One of the warnings holds all the words. */
    public static void assertWarned(List<String> warnings, String... words) {
        assertTrue("None of " + warnings + " has " + List.of(words),
            warnings.stream().anyMatch(warning -> Arrays.stream(words).allMatch(warning::contains)));
    }

    public static void assertBelow(String what, double limit, double actual) {
        assertTrue(what + ": " + actual + " is not below " + limit, actual < limit);
    }

    public static void assertBetween(String what, double least, double most, double actual) {
        assertTrue(what + ": " + actual + " is not from " + least + " to " + most, least <= actual && actual <= most);
    }

    /** Within a share of the expected value. */
    public static void assertClose(String what, double expected, double actual, double share) {
        assertEquals(what, expected, actual, share * Math.abs(expected));
    }
}

package org.example.repdens.core.text;

import java.util.regex.Pattern;

/** Dates as they stand in tables. They are only recognised, never read. */
public final class DateText {
    private static final Pattern DATE = Pattern.compile(
        "\\d{1,4}([-./])\\d{1,2}\\1\\d{1,4}($|[ T]\\d)|(19|20)\\d\\d-(0\\d|1[012])$");

    private DateText() {
    }

    /** In any order of day, month and year, and with or without a time; or a month, as in 2024-03. */
    public static boolean isDate(String text) {
        return DATE.matcher(text).lookingAt();
    }
}

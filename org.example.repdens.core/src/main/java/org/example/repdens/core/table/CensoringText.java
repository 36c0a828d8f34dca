package org.example.repdens.core.table;

import org.example.repdens.core.data.Censoring;

/** The sign of a censored value, as in {@code <0.05} and {@code >= 90}. */
public final class CensoringText {
    /** For a cell that is no number. Its advice keeps values below a limit from being dropped or made up. */
    public static final String REMEDY = "Correct it. Write a value that is only known to lie below or above a limit "
        + "with that limit, as in <0.05 or >90, and NA only where nothing is known. A word that says so can be "
        + "listed among the training's codes for missing values.";

    private CensoringText() {
    }

    /** By a cell's first character. */
    public static Censoring side(char first) {
        return switch (first) {
            case '<', '≤', '＜' -> Censoring.BELOW;
            case '>', '≥', '＞' -> Censoring.ABOVE;
            default -> Censoring.NONE;
        };
    }

    /** A placeholder such as {@code <NA>} has none. */
    public static Censoring side(String text) {
        String bare = text.stripLeading();
        return bare.isEmpty() || bare.startsWith("<") && bare.endsWith(">") ? Censoring.NONE : side(bare.charAt(0));
    }

    /** Whether the sign is one such as ≥, so that the limit itself is possible. */
    public static boolean includesLimit(String text) {
        String bare = text.stripLeading();
        return side(bare) != Censoring.NONE
            && (bare.startsWith("≤") || bare.startsWith("≥") || bare.startsWith("=", 1));
    }

    /** What follows the sign; the text itself if it has none. */
    public static String withoutSign(String text) {
        String bare = text.strip();
        return side(bare) == Censoring.NONE ? bare : bare.substring(bare.startsWith("=", 1) ? 2 : 1).strip();
    }
}

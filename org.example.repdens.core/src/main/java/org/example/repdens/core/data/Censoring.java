package org.example.repdens.core.data;

/** Where a value lies, relative to the number that was recorded for it. */
public enum Censoring {
    /** It is that number. */
    NONE(""),
    /** Below it, as with a detection limit. */
    BELOW("<"),
    /** Above it, as with top-coding. */
    ABOVE(">"),
    /** From it up to another, or without an end: a range. */
    WITHIN("");

    private final String sign;

    Censoring(String sign) {
        this.sign = sign;
    }

    /** What stands before the number in a table. */
    public String sign() {
        return sign;
    }
}

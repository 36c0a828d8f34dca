package org.example.repdens.core.family;

/** A column that says more about each row's value. */
public enum Qualifier {
    COUNT("count"),
    WEIGHT("weight"),
    /** Holds &lt; or &gt;. */
    SIGN("censoring"),
    /** With a certain cell in it, the true value lies above the one given. */
    ABOVE_WHEN("status"),
    BELOW_WHEN("status"),
    /** The upper end of a range that starts at the value. */
    UP_TO("up-to");

    private final String word;

    Qualifier(String word) {
        this.word = word;
    }

    /** As it reads before "column". */
    public String word() {
        return word;
    }

    /** Whether it says where the value lies, and not how much its row counts. */
    public boolean placesValue() {
        return this != COUNT && this != WEIGHT;
    }

    public boolean isStatus() {
        return this == ABOVE_WHEN || this == BELOW_WHEN;
    }
}

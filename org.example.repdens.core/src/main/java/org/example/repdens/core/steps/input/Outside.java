package org.example.repdens.core.steps.input;

/** What a fit does with a value outside the family's range. */
public enum Outside {
    /** Moves it to the nearest end. */
    CLAMP,
    /** Leaves it out. */
    SKIP,
    /** Stops with an error that names it. */
    FAIL
}

package org.example.repdens.core.data;

/** Which values are the rare ones that return periods count. */
public enum Tail {
    /** High ones, such as floods. */
    UPPER,
    /** Low ones, such as droughts. */
    LOWER
}

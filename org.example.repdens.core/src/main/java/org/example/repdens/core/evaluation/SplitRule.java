package org.example.repdens.core.evaluation;

/** How an evaluation divides the groups into those that train and those that are tested. */
public enum SplitRule {
    /**
     * By time where there is a time column; else by size if that gives five or more groups of each kind, else at
     * random.
     */
    AUTOMATIC,
    /** Groups of at least the minimum size train, and smaller ones are tested, as in the paper's Table 1. */
    SIZE,
    /** Up to half of the groups train, and the others are cut short and tested, as in the paper's rainfall study. */
    RANDOM,
    /** The earlier values train, and the latest are tested. */
    TIME
}

package org.example.repdens.core.family;

/** How a family is learnt. */
public enum TrainingMethod {
    /** From all groups of any size, through a mixed model for the log densities. */
    LIKELIHOOD("likelihood, on all groups"),
    /** The paper's method: from kernel density estimates of the large groups. */
    KDE("the paper's method, with kernel density pilots"),
    /** The paper's method: from logspline estimates of the large groups. */
    LOGSPLINE("the paper's method, with logspline pilots"),
    /** The paper's method: from densities that are known completely. */
    GIVEN("the paper's method, with given densities");

    private final String description;

    TrainingMethod(String description) {
        this.description = description;
    }

    /** Words that follow "trained by". */
    public String description() {
        return description;
    }
}

package org.example.repdens.core.family;

/** What each group has of its own, before its shape is compared with the others'. */
public enum Alignment {
    /** Shapes are tied to the values themselves, as in the paper: right for ages, where 65 is the same for all. */
    NONE("shapes tied to the values themselves"),
    LEVEL("each group at its own level"),
    /** Right for rivers: a brook's floods have the shape of a great river's. */
    LEVEL_AND_SPREAD("each group with its own level and spread");

    private final String description;

    Alignment(String description) {
        this.description = description;
    }

    /** Words for a sentence about a family. */
    public String description() {
        return description;
    }
}

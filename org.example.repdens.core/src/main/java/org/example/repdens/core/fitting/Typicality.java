package org.example.repdens.core.fitting;

/**
 * How usual a group's values are under the family.
 *
 * @param probability a p-value: even on (0, 1) for groups like those in training
 * @param way in which the group is least usual
 */
public record Typicality(double probability, Way way) {
    /** Below this, a group counts as odd. */
    public static final double ODD = 0.01;

    /** The ways in which a group can be unusual. */
    public enum Way {
        HIGH_LEVEL("unusually high values"),
        LOW_LEVEL("unusually low values"),
        WIDE_SPREAD("an unusually wide spread"),
        NARROW_SPREAD("an unusually narrow spread"),
        SHAPE("an unusual shape"),
        HIGH_VALUE("a value far above its others"),
        LOW_VALUE("a value far below its others"),
        MANY_ZEROS("unusually many zeros"),
        FEW_ZEROS("unusually few zeros"),
        MANY_AT_PILE("unusually many values at the pile that the groups share"),
        FEW_AT_PILE("unusually few values at the pile that the groups share");

        private final String description;

        Way(String description) {
            this.description = description;
        }

        /** Words that follow "the group has". */
        public String description() {
            return description;
        }
    }

    public boolean isOdd() {
        return probability < ODD;
    }
}

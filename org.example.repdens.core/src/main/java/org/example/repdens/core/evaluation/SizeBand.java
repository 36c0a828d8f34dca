package org.example.repdens.core.evaluation;

/** The sizes by which tested groups are reported: the bands of the paper's Table 1, the rest, and all together. */
public enum SizeBand {
    UP_TO_10("up to 10", 0, 10),
    UP_TO_35("11 to 35", 11, 35),
    UP_TO_75("36 to 75", 36, 75),
    OVER_75("over 75", 76, Long.MAX_VALUE),
    ALL("all", 0, Long.MAX_VALUE);

    private final String label;
    private final long least;
    private final long most;

    SizeBand(String label, long least, long most) {
        this.label = label;
        this.least = least;
        this.most = most;
    }

    /** In words, because a spreadsheet reads "6-10" as a date. */
    public String label() {
        return label;
    }

    public boolean holds(long size) {
        return least <= size && size <= most;
    }
}

package org.example.repdens.core.training;

import org.example.repdens.core.data.GroupKey;

/** What training did with one group. Immutable. */
public final class TrainingGroup {
    private final GroupKey key;
    private final long size;
    private final Use use;
    private final double[] scores;

    /** Whether the group was used, or why not. */
    public enum Use {
        USED, USED_WITH_KDE, TOO_SMALL, NO_VALUES;

        public boolean isUsed() {
            return this == USED || this == USED_WITH_KDE;
        }
    }

    TrainingGroup(GroupKey key, long size, Use use, double[] scores) {
        this.key = key;
        this.size = size;
        this.use = use;
        this.scores = scores;
    }

    public GroupKey key() {
        return key;
    }

    /** Its number of values within the range; for a given density, of points. */
    public long size() {
        return size;
    }

    public Use use() {
        return use;
    }

    /** One per component; none if the group was not used. */
    public double[] scores() {
        return scores.clone();
    }
}

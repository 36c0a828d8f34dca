package org.example.repdens.core.family;

import java.util.Arrays;

import org.example.repdens.core.InputException;
import org.example.repdens.core.data.Traits;

/** Where a training group lies in the family. Immutable. */
public final class GroupScores {
    private final String name;
    private final long size;
    private final double[] scores;
    private final Traits traits;

    private GroupScores(String name, long size, double[] scores, Traits traits) {
        this.traits = traits;
        this.name = name;
        this.size = size;
        this.scores = scores.clone();
    }

    public static GroupScores of(String name, long size, double[] scores) {
        if (size < 0 || !Arrays.stream(scores).allMatch(Double::isFinite)) {
            throw new InputException("A training group needs a size of zero or more, and finite scores.");
        }
        return new GroupScores(name, size, scores, Traits.NONE);
    }

    public String name() {
        return name;
    }

    /** Its number of values; for a given density, of points. */
    public long size() {
        return size;
    }

    /** One per component. */
    public double[] scores() {
        return scores.clone();
    }

    public GroupScores withTraits(Traits known) {
        return new GroupScores(name, size, scores, known);
    }

    /** Its coordinates, if the family has any and they were known. */
    public Traits traits() {
        return traits;
    }
}

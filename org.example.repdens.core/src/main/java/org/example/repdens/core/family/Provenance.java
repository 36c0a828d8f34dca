package org.example.repdens.core.family;

import java.util.List;
import java.util.OptionalDouble;

import org.example.repdens.core.InputException;

/**
 * What a family was trained on.
 *
 * @param groups how many groups were used
 * @param values how many values they had
 * @param bandwidth that of the kernel density pilots, on the working scale, if there were any
 * @param scores those of all groups used, or of an even selection of {@link #MAX_SCORES} of them
 */
public record Provenance(long groups, long values, OptionalDouble bandwidth, List<GroupScores> scores) {
    /** Enough for a picture, and keeps the family small. */
    public static final int MAX_SCORES = 2000;
    /** Longer group names are shortened in a family. */
    public static final int MAX_NAME_LENGTH = 200;

    public Provenance {
        scores = List.copyOf(scores);
        if (scores.size() > Math.min(groups, MAX_SCORES) || values < 0) {
            throw new InputException("The counts of training groups and values do not fit their scores.");
        }
    }
}

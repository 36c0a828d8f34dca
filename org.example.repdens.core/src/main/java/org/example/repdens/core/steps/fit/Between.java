package org.example.repdens.core.steps.fit;

import org.example.repdens.core.InputException;
import org.example.repdens.core.text.Words;

/** Asks for the chance of a value above the lower limit and not above the upper one. */
public record Between(Limit lower, Limit upper) {
    public Between {
        if (lower instanceof Limit.Open && upper instanceof Limit.Open) {
            throw new InputException("The chance between two limits needs at least one of them.");
        }
        if (lower instanceof Limit.Fixed from && upper instanceof Limit.Fixed to && !(from.value() < to.value())) {
            throw new InputException("The lower limit, " + Words.exact(from.value()) + ", must be below the upper "
                + "limit, " + Words.exact(to.value()) + ".");
        }
    }

    /** Whether the groups have a limit of their own. */
    public boolean hasColumn() {
        return lower.column().isPresent() || upper.column().isPresent();
    }
}

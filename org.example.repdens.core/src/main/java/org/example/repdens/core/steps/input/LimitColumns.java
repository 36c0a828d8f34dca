package org.example.repdens.core.steps.input;

import java.util.Optional;

/** The names of the columns that hold each group's {@link OwnLimits}. */
public record LimitColumns(Optional<String> lower, Optional<String> upper) {
    public static final LimitColumns NONE = new LimitColumns(Optional.empty(), Optional.empty());
}

package org.example.repdens.core.steps.fit;

import java.util.Optional;

import org.example.repdens.core.InputException;
import org.example.repdens.core.text.Words;

/** One end of a {@link Between}. */
public sealed interface Limit {
    /** That end is open. */
    Limit NONE = new Open();

    /** See {@link #NONE}. */
    record Open() implements Limit { }

    /** The same for all groups. */
    record Fixed(double value) implements Limit {
        public Fixed {
            if (!Double.isFinite(value)) {
                throw new InputException("A limit must be a finite number, not " + Words.exact(value) + ".");
            }
        }
    }

    /** Each group has its own, in this column of the table. */
    record InColumn(String name) implements Limit { }

    default Optional<String> column() {
        return this instanceof InColumn own ? Optional.of(own.name) : Optional.empty();
    }
}

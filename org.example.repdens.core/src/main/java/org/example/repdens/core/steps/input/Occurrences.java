package org.example.repdens.core.steps.input;

import java.util.Optional;
import java.util.function.Function;

import org.example.repdens.core.table.Row;
import org.example.repdens.core.text.Words;

/** Counts one kind of awkward row, and remembers where the first was. */
public final class Occurrences {
    private final Function<Row<?>, String> place;
    private long count;
    private String first;

    public Occurrences(Function<Row<?>, String> place) {
        this.place = place;
    }

    public void add(Row<?> row, long times) {
        if (count == 0) {
            first = place.apply(row);
        }
        count += times;
    }

    long count() {
        return count;
    }

    /** As it reads after a value: " (3 times), first in line 12", or " in line 12". */
    String timesAndPlace() {
        return (count > 1 ? " (" + Words.count(count, "time") + "), first " : " ") + first;
    }

    /** As in: Skipped 3 rows without a group, the first in line 12. */
    public Optional<String> warning(String verb, String noun, String reason) {
        return count == 0 ? Optional.empty() : Optional.of(verb + " " + Words.count(count, noun) + " " + reason
            + (count == 1 ? ", " : ", the first ") + first + ".");
    }
}

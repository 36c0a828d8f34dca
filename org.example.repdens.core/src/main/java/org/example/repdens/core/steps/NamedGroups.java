package org.example.repdens.core.steps;

import java.util.ArrayList;
import java.util.List;

import org.example.repdens.core.data.GroupKey;
import org.example.repdens.core.text.Words;

/** Counts groups for a warning, and remembers the names of the first few. */
public final class NamedGroups {
    private static final int MOST_NAMED = 5;

    private final List<String> first = new ArrayList<>();
    private long count;

    public void add(GroupKey key) {
        if (count++ < MOST_NAMED) {
            first.add(Words.quoted(key.label()));
        }
    }

    public long count() {
        return count;
    }

    /** As in: "a", "b", "c", "d", "e" and 7 more. */
    public String names() {
        return String.join(", ", first) + (count > MOST_NAMED ? " and " + (count - MOST_NAMED) + " more" : "");
    }
}

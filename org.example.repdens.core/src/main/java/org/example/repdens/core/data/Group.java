package org.example.repdens.core.data;

/** A named group, its values in the user's unit, and what else is known of it. */
public record Group(GroupKey key, Sample sample, Traits traits) {
    public Group(GroupKey key, Sample sample) {
        this(key, sample, Traits.NONE);
    }

    public static Group of(String name, double... values) {
        return new Group(GroupKey.of(name), Sample.of(values));
    }
}

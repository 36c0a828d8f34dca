package org.example.repdens.core.data;

/** A named group and its values, in the user's unit. */
public record Group(GroupKey key, Sample sample) {
    public static Group of(String name, double... values) {
        return new Group(GroupKey.of(name), Sample.of(values));
    }
}

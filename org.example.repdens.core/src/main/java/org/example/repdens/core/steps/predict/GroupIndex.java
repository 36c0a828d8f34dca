package org.example.repdens.core.steps.predict;

import java.util.Arrays;
import java.util.List;

import org.example.repdens.core.Monitor;
import org.example.repdens.core.data.GroupKey;
import org.example.repdens.core.steps.fit.FittedGroup;

/** Finds a fitted group by its key, in about eight bytes a group where a hash map takes forty. Immutable. */
final class GroupIndex {
    static final int ABSENT = -1;

    /** 2³² over the golden ratio, which spreads the close hash codes of names such as "s1" and "s2". */
    private static final int MIXER = 0x9E3779B9;

    private final List<FittedGroup> groups;
    /** Open addressing, at most half full. */
    private final int[] slots;

    GroupIndex(List<FittedGroup> groups, Monitor monitor) {
        this.groups = groups;
        slots = new int[Integer.highestOneBit(2 * groups.size() + 1) * 2];
        Arrays.fill(slots, ABSENT);
        for (int group = 0; group < groups.size(); group++) {
            monitor.checkCancelled();
            slots[slotOf(groups.get(group).key())] = group;
        }
    }

    /** The group's place in the list, or {@link #ABSENT}. */
    int find(GroupKey key) {
        return slots[slotOf(key)];
    }

    private int slotOf(GroupKey key) {
        int hash = 0;
        for (String part : key.parts()) {
            hash = (hash + part.hashCode()) * MIXER;
        }
        int slot = hash >>> Integer.numberOfLeadingZeros(slots.length - 1);
        while (slots[slot] != ABSENT && !groups.get(slots[slot]).key().equals(key)) {
            slot = (slot + 1) % slots.length;
        }
        return slot;
    }
}

package org.example.repdens.core.steps.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

import org.example.repdens.core.data.Rows;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.text.Words;

/**
 * Keeps the groups' rows while a table is read, in bounded memory. Where they are too many, each large group keeps the
 * same number, drawn by their content, so that the rows' order makes no difference.
 */
final class RowKeeper {
    /** For all rows together: each takes about so much, and more for each covariate. */
    private static final int MOST_BYTES = 80_000_000;
    private static final int ROW_BYTES = 140;
    private static final int COVARIATE_BYTES = 12;
    /** No group is cut to fewer different rows. */
    private static final int LEAST_KEPT = 64;

    private final List<String> names;
    private final int budget;
    private final List<Kept> groups = new ArrayList<>();
    private int most;
    private long held;
    /** With more rows than this, they are thinned. */
    private long crowded;

    /** A row with its lot. */
    private record Drawn(long lot, Rows.Entry entry) implements Comparable<Drawn> {
        @Override
        public int compareTo(Drawn other) {
            return lot != other.lot ? Long.compare(lot, other.lot) : Rows.Entry.BY_CONTENT.compare(entry, other.entry);
        }
    }

    /** One group's. */
    final class Kept {
        private List<Drawn> rows = new ArrayList<>(0);
        /** Rows with a higher lot are out. */
        private long lastLot = Long.MAX_VALUE;
        private long observations;

        void add(Rows.Entry entry) {
            observations += entry.observation().count();
            long lot = new SplittableRandom(Double.doubleToLongBits(entry.observation().value())
                + 31L * Arrays.hashCode(entry.numbers()) + 961L * Arrays.hashCode(entry.texts())).nextLong();
            if (lot <= lastLot) {
                rows.add(new Drawn(lot, entry));
                if (++held > crowded) {
                    thin();
                }
            }
        }

        /** Makes one row of equal ones. */
        private void merge() {
            rows.sort(null);
            List<Drawn> merged = new ArrayList<>(rows.size());
            for (Drawn row : rows) {
                Drawn last = merged.isEmpty() ? null : merged.get(merged.size() - 1);
                if (last != null && last.compareTo(row) == 0) {
                    merged.set(merged.size() - 1, new Drawn(row.lot,
                        row.entry.withCount(row.entry.observation().count() + last.entry.observation().count())));
                } else {
                    merged.add(row);
                }
            }
            rows = merged;
        }

        private void cut() {
            if (rows.size() > most) {
                rows = new ArrayList<>(rows.subList(0, most));
                lastLot = rows.get(most - 1).lot;
            }
        }

        /** After the last row of all groups. Frees its memory. */
        Sample finish() {
            if (held > 0) {
                thin();
                held = 0;
            }
            Sample sample = new Rows(names, rows.stream().map(Drawn::entry).toList()).sample();
            rows = List.of();
            return sample.withSize(observations);
        }
    }

    RowKeeper(List<String> names) {
        this.names = names;
        budget = MOST_BYTES / (ROW_BYTES + COVARIATE_BYTES * names.size());
        most = budget;
        crowded = budget;
    }

    private void thin() {
        groups.forEach(Kept::merge);
        while (count() > budget && most > LEAST_KEPT) {
            most = Math.max(LEAST_KEPT, most * 7 / 8);
        }
        groups.forEach(Kept::cut);
        held = count();
        crowded = Math.max(held, budget) * 5 / 4;
    }

    private long count() {
        return groups.stream().mapToLong(group -> Math.min(most, group.rows.size())).sum();
    }

    Kept newGroup() {
        Kept group = new Kept();
        groups.add(group);
        return group;
    }

    Optional<String> warning() {
        long cut = groups.stream().filter(group -> group.lastLot < Long.MAX_VALUE).count();
        return cut == 0 ? Optional.empty() : Optional.of("With a time or covariates of rows, only so many rows "
            + "can be held. Drew " + Words.count(most, "different row") + " at random from each of the "
            + Words.count(cut, "group") + " with more, which widens their intervals.");
    }
}

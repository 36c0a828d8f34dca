package org.example.repdens.core.steps.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;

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
    private static final int ROW_BYTES = 160;
    private static final int COVARIATE_BYTES = 12;
    /** No group is cut to fewer different rows. */
    private static final int LEAST_KEPT = 64;

    private final List<String> names;
    private final int budget;
    private final List<Kept> groups = new ArrayList<>();
    private int most;
    private long held;

    /** A row, and how often it has come. */
    private static final class Counted {
        private static final Comparator<Counted> ORDER = Comparator.<Counted>comparingLong(row -> row.lot)
            .thenComparing(row -> row.entry, Rows.Entry.BY_CONTENT);

        private final long lot;
        private final Rows.Entry entry;
        private long count;

        Counted(Rows.Entry entry) {
            this.entry = entry;
            count = entry.observation().count();
            lot = new SplittableRandom(Double.doubleToLongBits(entry.observation().value())
                + 31L * Arrays.hashCode(entry.numbers()) + 961L * Arrays.hashCode(entry.texts())).nextLong();
        }
    }

    /** One group's. */
    final class Kept {
        private final TreeMap<Counted, Counted> rows = new TreeMap<>(Counted.ORDER);
        private long observations;
        private boolean cut;

        void add(Rows.Entry entry) {
            Counted row = new Counted(entry);
            observations += row.count;
            if (rows.size() == most && row.lot > rows.lastKey().lot) {
                cut = true;
                return;
            }
            Counted earlier = rows.putIfAbsent(row, row);
            if (earlier != null) {
                earlier.count += row.count;
                return;
            }
            held++;
            trim();
            while (held > budget && most > LEAST_KEPT) {
                most = Math.max(LEAST_KEPT, most * 7 / 8);
                groups.forEach(Kept::trim);
            }
        }

        private void trim() {
            for (; rows.size() > most; held--) {
                rows.pollLastEntry();
                cut = true;
            }
        }

        /** Frees its memory. */
        Sample finish() {
            Sample sample = new Rows(names, rows.keySet().stream().map(row -> row.count
                == row.entry.observation().count() ? row.entry : row.entry.withCount(row.count)).toList()).sample();
            rows.clear();
            return sample.withSize(observations);
        }
    }

    RowKeeper(List<String> names) {
        this.names = names;
        budget = MOST_BYTES / (ROW_BYTES + COVARIATE_BYTES * names.size());
        most = budget;
    }

    Kept newGroup() {
        Kept group = new Kept();
        groups.add(group);
        return group;
    }

    Optional<String> warning() {
        long cut = groups.stream().filter(group -> group.cut).count();
        return cut == 0 ? Optional.empty() : Optional.of("With covariates that vary within groups, only so many rows "
            + "can be held. Drew " + Words.count(most, "different row") + " at random from each of the "
            + Words.count(cut, "group") + " with more, which widens their intervals.");
    }
}

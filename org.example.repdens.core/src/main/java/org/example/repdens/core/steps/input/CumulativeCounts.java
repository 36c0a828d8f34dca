package org.example.repdens.core.steps.input;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

import org.example.repdens.core.InputException;
import org.example.repdens.core.data.Group;
import org.example.repdens.core.data.Ranges;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.text.Words;

/** Finds counts that include those of all lower values, as the buckets of monitoring systems do. */
final class CumulativeCounts {

    /** By chance, counts in any order all rise so often less than once in a thousand tables. */
    private static final int LEAST_RISES = 10;
    private static final int LEAST_CLASSES = 3;

    private CumulativeCounts() {
    }

    /** @throws InputException if the columns' names say so too; ratings that rise to the top look the same */
    static Optional<String> warning(InputColumns columns, List<Group> groups) {
        if (columns.count().isEmpty()) {
            return Optional.empty();
        }
        long rises = 0;
        for (Group group : groups) {
            double[] counts = counts(group.sample());
            if (IntStream.range(1, counts.length).anyMatch(i -> counts[i] < counts[i - 1])) {
                return Optional.empty();
            }
            rises += counts.length < LEAST_CLASSES ? 0
                : IntStream.range(1, counts.length).filter(i -> counts[i] > counts[i - 1]).count();
        }
        String name = columns.count().get().name();
        boolean said = new ColumnName(name).saysCumulative() || new ColumnName(columns.value().name()).is("le");
        String message = "The counts in " + Words.quoted(name) + " never fall as the values rise, so they seem to be "
            + "cumulative, but each must count only its own row. Subtract from each the count of the bucket before; "
            + "then give that bucket's limit as the value, and the row's own as the up-to column.";
        if (said && rises > 0) {
            throw new InputException(message);
        }
        return rises >= LEAST_RISES ? Optional.of(message + " If they are not cumulative, ignore this.")
            : Optional.empty();
    }

    /** Buckets may be written as their limits, as in 10, &lt;10 or 0-10. */
    private static double[] counts(Sample sample) {
        Ranges ranges = sample.ranges();
        return !ranges.isEmpty() ? ranges.indices().mapToDouble(ranges::count).toArray()
            : (sample.distinct() > 0 ? sample : sample.censoredBelow()).counts();
    }
}

package org.example.repdens.core.steps.input;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

import org.example.repdens.core.Monitor;
import org.example.repdens.core.data.Group;
import org.example.repdens.core.data.TimeColumn;
import org.example.repdens.core.table.Table;
import org.example.repdens.core.training.Training;

/**
 * A table's groups, ready for training: in natural order, and without values that are missing, stray or outside the
 * bounds. A group of more than 1,024 distinct values is binned, and one without a usable value has an empty sample.
 *
 * @param cells for each group, its cells of the group columns
 * @param strays the stray values that were left out, in rising order
 * @param time what the time column turned out to hold
 * @param unit that the values carried; empty for none
 * @param <C> the adapter's type of cell
 */
public record GroupedTable<C>(List<Group> groups, List<List<C>> cells, List<Double> strays, Optional<TimeColumn> time,
    String unit, List<String> warnings) {
    public static <C> GroupedTable<C> read(Table<C> table, InputColumns columns, Training training, Monitor monitor) {
        return TrainingReader.read(table, columns, training, monitor);
    }

    /** The training with the strays among its codes for "missing", so that fits in its family leave them out too. */
    public Training remembering(Training training) {
        return timed(training).withQualifiers(training.spec().qualifiers().withUnit(unit))
            .withMissingCodes(Stream.concat(training.missingCodes().stream(), strays.stream()).toList());
    }

    /** The training with the clock and the order of dates that were found. */
    public Training timed(Training training) {
        return timed(training, time);
    }

    static Training timed(Training training, Optional<TimeColumn> time) {
        return time.map(found -> training.withClock(found.clock()).withDateOrder(found.order())).orElse(training);
    }
}

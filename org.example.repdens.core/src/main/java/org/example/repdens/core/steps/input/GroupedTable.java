package org.example.repdens.core.steps.input;

import java.util.List;

import org.example.repdens.core.Monitor;
import org.example.repdens.core.data.Group;
import org.example.repdens.core.table.Table;
import org.example.repdens.core.training.Training;

/**
 * A table's groups, ready for training: in natural order, and without values that are missing, stray or outside the
 * bounds. A group of more than 1,024 distinct values is binned.
 *
 * @param cells for each group, its cells of the group columns
 * @param <C> the adapter's type of cell
 */
public record GroupedTable<C>(List<Group> groups, List<List<C>> cells, List<String> warnings) {
    public static <C> GroupedTable<C> read(Table<C> table, InputColumns columns, Training training, Monitor monitor) {
        return new TrainingReader<>(table, columns, training).read(monitor);
    }
}

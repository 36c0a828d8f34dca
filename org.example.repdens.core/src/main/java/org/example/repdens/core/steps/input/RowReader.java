package org.example.repdens.core.steps.input;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

import org.example.repdens.core.Monitor;
import org.example.repdens.core.data.GroupKey;
import org.example.repdens.core.data.Observation;
import org.example.repdens.core.data.Traits;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.table.Row;
import org.example.repdens.core.table.Table;

/** Reads rows that stand alone, as the Predictor's do. Its memory does not grow with them. Not thread-safe. */
public final class RowReader {
    private final InputColumns columns;
    private final ValueReader values;
    private final TraitReader traits;
    private final TraitReader ofRows;
    private final Occurrences coded;

    public RowReader(InputColumns columns, DensityFamily family) {
        this.columns = columns;
        values = new ValueReader(columns, family.spec().missingCodes());
        traits = TraitReader.ofGroups(columns, family);
        ofRows = TraitReader.ofRows(columns, family);
        coded = new Occurrences(columns::place);
    }

    /** For rows of this table, whose other dates then show whether the day or the month comes first. */
    public void consult(Table<?> table, Monitor monitor) {
        ofRows.time().ifPresent(time -> time.consult(table, monitor));
    }

    /** Empty if a group cell is missing. */
    public Optional<GroupKey> key(Row<?> row) {
        return columns.identity(row) == null ? Optional.empty() : Optional.of(columns.key(row));
    }

    /** Empty if the value is missing, infinite, or a code for "missing". Codes are counted, so ask once for a row. */
    public Optional<Observation> observation(Row<?> row) {
        if (!columns.hasValue() || !values.read(row)) {
            return Optional.empty();
        }
        if (values.isCode()) {
            coded.add(row, 1);
            return Optional.empty();
        }
        return Optional.of(values.observation(values.value(), 1, 1));
    }

    /** Whether the value is one of the family's codes for "missing", or a stray value that its training left out. */
    public boolean isCode(Row<?> row) {
        return columns.hasValue() && values.read(row) && values.isCode();
    }

    /** Those of its group that this row has. */
    public Traits traits(Row<?> row) {
        return traits.isIdle() ? Traits.NONE : traits.traits(traits.of(row));
    }

    /** Those that vary within groups, and the time. */
    public Traits covariates(Row<?> row) {
        return ofRows.isIdle() ? Traits.NONE : ofRows.traits(ofRows.of(row));
    }

    /** About the rows so far. */
    public List<String> warnings() {
        Optional<String> codes = coded.warning("Found", "value", "of " + values.columnName()
            + " that the family takes for \"missing\" or stray");
        return Stream.of(values.warnings(), traits.warnings(), ofRows.warnings(), codes.stream())
            .flatMap(some -> some).toList();
    }
}

package org.example.repdens.core.steps.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

import org.example.repdens.core.InputException;
import org.example.repdens.core.Monitor;
import org.example.repdens.core.data.Censoring;
import org.example.repdens.core.data.Group;
import org.example.repdens.core.data.GroupKey;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.data.Traits;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.table.Row;
import org.example.repdens.core.table.Table;
import org.example.repdens.core.text.Words;

/** Reads a table's groups for a fit in a family. */
public final class FitReader {
    private final DensityFamily family;
    private final Outside policy;
    private final Occurrences outside;

    /**
     * One group. Its sample is empty if it has no usable value, and binned if very many differ.
     *
     * @param cells its cells of the group columns
     * @param outside how many of its values the family does not allow
     * @param <C> the adapter's type of cell
     */
    public record Input<C>(List<C> cells, GroupKey key, Sample sample, Traits traits, long outside, OwnLimits limits) {
        Group group() {
            return new Group(key, sample, traits);
        }
    }

    /**
     * The groups are in their natural order; an empty table has none.
     *
     * @param <C> the adapter's type of cell
     */
    public record Result<C>(List<Input<C>> groups, List<String> warnings) { }

    private FitReader(InputColumns columns, DensityFamily family, Outside policy) {
        this.family = family;
        this.policy = policy;
        outside = new Occurrences(columns::place);
    }

    public static <C> Result<C> read(Table<C> table, InputColumns columns, DensityFamily family, Outside policy,
        Monitor monitor) {
        FitReader reader = new FitReader(columns, family, policy);
        TraitReader ofRows = TraitReader.ofRows(columns, family);
        ofRows.time().ifPresent(time -> time.consult(table, monitor));
        SampleScan scan = new SampleScan(columns, family.spec().missingCodes(), TraitReader.ofGroups(columns, family),
            ofRows, family.model().hasTails() ? Binning.Rule.OWN_RANGE
            : Binning.Rule.onGridOf(family), reader::admit);
        List<Input<C>> read = scan.run(table, monitor);
        List<String> warnings = new ArrayList<>(scan.warnings("that the family takes for \"missing\" or stray"));
        List<Input<C>> groups = StrayTimes.cleared(read, family.spec().time(), warnings::add);
        boolean moved = policy == Outside.CLAMP;
        Optional<String> outside = reader.outside.warning(moved ? "Moved" : "Left out", "value", "of "
            + Words.quoted(columns.value().name()) + " outside the family's range, " + family.model().describeRange()
            + (moved ? ", to its nearest end" : ""));
        outside.ifPresent(warnings::add);
        // Values that were moved or binned pile up where the table has no pile.
        boolean asInTable = family.model().hasTails() || outside.isEmpty();
        warnings.addAll(new ValueHints(columns, groups.stream().map(Input::group).toList(), monitor).forFit(asInTable));
        return new Result<>(groups, warnings);
    }

    private double admit(ValueReader read, Row<?> row, long count, Tally tally) {
        boolean exact = read.censoring() == Censoring.NONE;
        // A bounded family's fit refuses each group with a censored value, wherever its limit lies.
        if (exact ? family.allows(read.value())
            : !family.model().hasTails() || read.reaches(family.lowestPossible(), family.highestPossible())) {
            return read.value();
        }
        if (policy == Outside.FAIL) {
            throw new InputException("The " + read.describe(row) + " is outside the family's range, "
                + family.model().describeRange()
                + ". If it is wrong, correct it; if it is real, train again with such values and bounds that allow "
                + "them, or choose to move such values to the nearest end.");
        }
        outside.add(row, count);
        tally.countOutside(count);
        return policy == Outside.SKIP ? Double.NaN : family.model().admitted(read.value());
    }
}

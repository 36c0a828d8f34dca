package org.example.repdens.core.steps.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

import org.example.repdens.core.Monitor;
import org.example.repdens.core.data.Censoring;
import org.example.repdens.core.data.Rows;
import org.example.repdens.core.steps.input.FitReader.Input;
import org.example.repdens.core.steps.input.GroupScan.Entry;
import org.example.repdens.core.table.Row;
import org.example.repdens.core.table.Table;
import org.example.repdens.core.text.Words;

/** One pass over a table of values, which gives each group its sample and traits. All that it skips is counted. */
final class SampleScan {
    private final InputColumns columns;
    private final Binning.Rule binning;
    private final Gate gate;
    private final ValueReader values;
    private final TraitReader traits;
    private final TraitReader ofRows;
    private final RowKeeper keeper;
    /** The places of these columns; negative for none. */
    private final int lowerLimit;
    private final int upperLimit;
    private final Occurrences withoutValue;
    private final Occurrences withoutLimit;
    private final Occurrences withoutWeight;
    private final Occurrences coded;
    private final Set<Double> codesSeen = new TreeSet<>();
    private final List<String> warnings = new ArrayList<>();

    /** A step's own rules for the values that it takes. */
    @FunctionalInterface
    interface Gate {
        /** The number to use in place of the reader's, or NaN to leave the row out. */
        double admit(ValueReader read, Row<?> row, long count, Tally tally);
    }

    SampleScan(InputColumns columns, List<Double> missingCodes, TraitReader traits, TraitReader ofRows,
        Binning.Rule binning, Gate gate) {
        this.ofRows = ofRows;
        keeper = new RowKeeper(ofRows.names());
        this.columns = columns;
        this.binning = binning;
        this.gate = gate;
        values = new ValueReader(columns, missingCodes);
        this.traits = traits;
        lowerLimit = columns.index(columns.lowerLimit());
        upperLimit = columns.index(columns.upperLimit());
        withoutValue = new Occurrences(columns::place);
        withoutLimit = new Occurrences(columns::place);
        withoutWeight = new Occurrences(columns::place);
        coded = new Occurrences(columns::place);
    }

    /** Runs once. */
    <C> List<Input<C>> run(Table<C> table, Monitor monitor) {
        GroupScan<C, Tally> scan = new GroupScan<>(columns, () -> new Tally(traits.isIdle() ? null : traits.nothing(),
            ofRows.isIdle() ? null : keeper.newGroup()), this::add);
        List<Entry<C, Tally>> entries = scan.run(table, monitor);
        warnings.addAll(scan.warnings(monitor));
        boolean weighted = columns.weight().isPresent();
        List<Input<C>> groups = new ArrayList<>(entries.size());
        for (int i = 0; i < entries.size(); i++) {
            monitor.checkCancelled();
            // Frees each tally as its sample is made.
            Entry<C, Tally> entry = entries.set(i, null);
            Tally tally = entry.tally();
            groups.add(new Input<>(entry.cells(), entry.key(), tally.finish(binning, weighted),
                traits.traits(tally.traits()), tally.outside(), tally.limits()));
        }
        Stream.of(traits.warnings(), ofRows.warnings(), keeper.warning().stream()).flatMap(some -> some)
            .forEach(warnings::add);
        return groups;
    }

    private void add(Tally tally, Row<?> row) {
        if (tally.traits() != null) {
            traits.add(row, tally.traits());
        }
        if (lowerLimit >= 0 || upperLimit >= 0) {
            tally.noteLimits(lowerLimit < 0 ? Double.NaN : row.number(lowerLimit),
                upperLimit < 0 ? Double.NaN : row.number(upperLimit));
        }
        if (!values.read(row)) {
            (values.censoring() == Censoring.NONE ? withoutValue : withoutLimit).add(row, 1);
            return;
        }
        long count = values.count(row);
        if (count == 0) {
            return;
        }
        if (values.isCode()) {
            coded.add(row, count);
            codesSeen.add(values.value());
            return;
        }
        double weight = values.weight(row);
        if (weight == 0) {
            withoutWeight.add(row, count);
            return;
        }
        double value = gate.admit(values, row, count, tally);
        if (Double.isNaN(value)) {
            return;
        }
        if (ofRows.isIdle() && values.censoring() == Censoring.WITHIN) {
            tally.add(values.observation(value, count, weight), binning);
        } else if (ofRows.isIdle()) {
            tally.add(value, values.censoring(), count, weight, binning);
        } else {
            TraitReader.Known known = ofRows.of(row);
            tally.rows().add(new Rows.Entry(values.observation(value, count, weight),
                known.numbers(), known.texts()));
        }
    }

    /** That the values carried; empty for none. */
    String unit() {
        return values.unit();
    }

    /** @param codes who says that the codes stand for "missing", as it reads before them */
    List<String> warnings(String codes) {
        String column = values.columnName();
        return Stream.concat(Stream.concat(warnings.stream(), values.warnings()), Stream.of(
            withoutValue.warning("Skipped", "row", "with a missing or infinite value in " + column),
            withoutLimit.warning("Skipped", "row", "marked as censored but without a limit in " + column)
                .map(skipped -> skipped + " That biases the results: write the limit as the value."),
            withoutWeight.warning("Left out", "value", "with a weight of zero"),
            coded.warning("Left out", "value", "of " + column + " " + codes + " ("
                + Words.list(codesSeen.stream().map(Words::exact).toList()) + ")"))
            .flatMap(Optional::stream)).toList();
    }
}

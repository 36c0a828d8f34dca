package org.example.repdens.core.steps.input;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

import org.example.repdens.core.InputException;
import org.example.repdens.core.Monitor;
import org.example.repdens.core.data.Censoring;
import org.example.repdens.core.data.Scale;
import org.example.repdens.core.family.TrainingMethod;
import org.example.repdens.core.steps.input.FitReader.Input;
import org.example.repdens.core.table.Row;
import org.example.repdens.core.table.Table;
import org.example.repdens.core.text.Words;
import org.example.repdens.core.training.Training;

/**
 * One pass over a table for training. It starts again when a covariate turns out to vary within groups, which the first
 * rows mostly show. A second is made only to leave out stray values that the first has found.
 */
final class TrainingReader {
    /** Of the progress; the rest is for a second pass. */
    private static final double FIRST_PASS = 0.8;

    private final InputColumns columns;
    private final Training training;
    private final TraitReader ofGroups;
    private final TraitReader ofRows;
    private final double lower;
    private final double upper;
    private final Occurrences outside;
    private final Map<Double, Occurrences> strays = new TreeMap<>();

    private TrainingReader(InputColumns columns, Training training, Set<String> varying, List<Double> strayValues) {
        ofGroups = new TraitReader(columns, name -> !varying.contains(name)
            && !training.time().equals(Optional.of(name)), Optional.empty());
        ofRows = new TraitReader(columns, varying::contains, TimeReader.of(columns, training.spec().time()));
        this.columns = columns;
        this.training = training;
        lower = training.lower().orElse(Double.NEGATIVE_INFINITY);
        upper = training.upper().orElse(Double.POSITIVE_INFINITY);
        outside = new Occurrences(columns::place);
        strayValues.forEach(value -> strays.put(value, new Occurrences(columns::place)));
    }

    static <C> GroupedTable<C> read(Table<C> table, InputColumns columns, Training chosen, Monitor monitor) {
        Training training = GroupedTable.timed(chosen, chosen.time().map(name -> TimeSurvey.of(table,
            columns.traits().get(name), chosen.dateOrder(), monitor.part(0, 0))));
        Set<String> varying = new HashSet<>();
        GroupedTable<C> read = null;
        while (read == null) {
            TrainingReader reader = new TrainingReader(columns, training, varying, List.of());
            try {
                read = reader.scan(table, monitor.part(0, FIRST_PASS));
            } catch (InputException e) {
                varying.add(reader.ofGroups.varied().filter(name -> !training.coordinates().contains(name))
                    .orElseThrow(() -> e));
            }
        }
        List<Double> strays = StrayValues.find(read.groups(), training, monitor);
        if (!strays.isEmpty()) {
            // Frees the first pass's samples before the second makes its own.
            read = null;
            read = new TrainingReader(columns, training, varying, strays).scan(table, monitor.part(FIRST_PASS, 1));
        }
        List<String> hints = new ValueHints(columns, read.groups(), monitor).forTraining();
        return new GroupedTable<>(read.groups(), read.cells(), strays, read.time(), read.unit(),
            Stream.of(read.warnings(), hints, TraitHints.of(training.spec().traits().stream().distinct().toList(),
            read.groups(), monitor)).flatMap(List::stream)
                .toList());
    }

    private <C> GroupedTable<C> scan(Table<C> table, Monitor monitor) {
        SampleScan scan = new SampleScan(columns, training.missingCodes(), ofGroups, ofRows,
            Binning.Rule.OWN_RANGE, this::admit);
        List<Input<C>> read = scan.run(table, monitor);
        GroupScan.requireRows(read);
        List<String> warnings = new ArrayList<>(scan.warnings("with a code for \"missing\""));
        List<Input<C>> groups = StrayTimes.cleared(read, training.spec().time(), warnings::add);
        String column = Words.quoted(columns.value().name());
        outside.warning("Left out", "value", "of " + column + " outside the bounds that are set")
            .ifPresent(warnings::add);
        if (!strays.isEmpty()) {
            warnings.add("Left out " + Words.count(strays.values().stream().mapToLong(Occurrences::count).sum(),
                "stray value") + " of " + column + ", far from all others: " + Words.list(strays.entrySet().stream()
                    .map(stray -> Words.exact(stray.getKey()) + stray.getValue().timesAndPlace()).toList())
                + ". Fits in this family leave them out too. Correct typos; to keep real values, set a lower or upper "
                + "bound on their side, beyond any value that is possible.");
        }
        return new GroupedTable<>(groups.stream().map(Input::group).toList(),
            groups.stream().map(Input::cells).toList(), List.copyOf(strays.keySet()), training.spec().time(),
            scan.unit(), warnings);
    }

    private double admit(ValueReader read, Row<?> row, long count, Tally tally) {
        if (read.censoring() != Censoring.NONE && training.method() != TrainingMethod.LIKELIHOOD) {
            throw new InputException("The " + read.describe(row) + " is "
                + (read.censoring() == Censoring.WITHIN ? "a range" : "censored") + ", which training by "
                + training.method().description() + " cannot take. Train by likelihood, which can.");
        }
        if (!read.reaches(lower, upper)) {
            outside.add(row, count);
            return Double.NaN;
        }
        Occurrences stray = strays.isEmpty() || read.censoring() == Censoring.WITHIN ? null
            : strays.get(read.value() + 0.0);
        if (stray != null) {
            stray.add(row, count);
            return Double.NaN;
        }
        if (read.value() <= 0 && training.scale() == Scale.LOG) {
            checkLogarithm(read, row);
        }
        return read.value();
    }

    private void checkLogarithm(ValueReader read, Row<?> row) {
        if (read.value() < 0 || read.censoring() == Censoring.BELOW) {
            throw new InputException("The " + read.describe(row) + " has no logarithm: the log scale takes no negative "
                + "values. If it is real, use the linear scale; if it stands for \"missing\", list it among the codes "
                + "for missing values.");
        }
        if (training.method() != TrainingMethod.LIKELIHOOD) {
            throw new InputException("The " + read.describe(row) + " has no logarithm. Train by likelihood, which "
                + "takes zeros on the log scale, or use the linear scale.");
        }
    }
}

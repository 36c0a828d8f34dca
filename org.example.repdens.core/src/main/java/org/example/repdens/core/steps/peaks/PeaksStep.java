package org.example.repdens.core.steps.peaks;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

import org.example.repdens.core.InputException;
import org.example.repdens.core.Monitor;
import org.example.repdens.core.data.Clock;
import org.example.repdens.core.data.TimeColumn;
import org.example.repdens.core.family.Qualifier;
import org.example.repdens.core.steps.input.ColumnChoice;
import org.example.repdens.core.steps.input.DayScan;
import org.example.repdens.core.steps.input.InputColumns;
import org.example.repdens.core.steps.input.TimeSurvey;
import org.example.repdens.core.table.Column;
import org.example.repdens.core.table.ColumnType;
import org.example.repdens.core.table.Layout;
import org.example.repdens.core.table.RowSink;
import org.example.repdens.core.table.Table;
import org.example.repdens.core.text.Words;
import org.example.repdens.core.training.Training;

/** Dated values in, each group's highest or lowest value in each year out. Immutable; checked once prepared. */
public final class PeaksStep {
    private static final double SURVEY = 0.3;

    private final PeakOptions options;
    private final InputColumns columns;
    private final Column dates;
    /** Where the table's own type cannot hold a censored peak. */
    private final boolean asText;

    private PeaksStep(PeakOptions options, InputColumns columns, Column dates) {
        this.options = options;
        this.columns = columns;
        this.dates = dates;
        asText = !columns.value().type().isNumeric() || !columns.qualifiers().columns().isEmpty();
    }

    public static PeaksStep prepare(PeakOptions options, ColumnChoice choice, List<Column> table) {
        if (!choice.qualifiers().columns().keySet().stream().allMatch(Qualifier::placesValue)) {
            throw new InputException("Counts and weights have no meaning for a peak. Leave them out.");
        }
        String time = options.time().or(() -> DayScan.onlyDates(table).map(Column::name))
            .orElseThrow(() -> new InputException("Peaks need a date in each row. Choose the time column."));
        InputColumns columns = InputColumns.forTraining(Training.defaults().withTime(time)
            .withMissingWords(options.missingWords()), choice, table);
        return new PeaksStep(options, columns,
            table.stream().filter(column -> column.name().equals(time)).findFirst().orElseThrow());
    }

    /** What was guessed. A result's warnings do not repeat it. */
    public List<String> notes() {
        return Stream.concat(columns.notes().stream(), options.time().isPresent() ? Stream.empty()
            : Stream.of("Guessed " + Words.quoted(dates.name()) + " as the time column.")).toList();
    }

    /**
     * The last column holds the peak's date, as in 2024-12-31. Where the adapter's numbers can be censored, as a
     * file's can, so can those of the value column.
     */
    public Layout layout() {
        return new Layout(columns.groups(), List.of(Column.whole("year"),
            asText ? Column.text("value") : Column.number("value"), new Column("date", ColumnType.OTHER)));
    }

    /** Rows reach the sink by group and year. Gives the warnings. */
    public <C> List<String> run(Table<C> table, RowSink<C> sink, Monitor monitor) {
        TimeColumn time = TimeSurvey.of(table, dates, options.order(), monitor.part(0, SURVEY));
        // A mean with one "<0.1" in it has no lower limit, unless values are never negative.
        return run(table, time, options.days() > 1 ? 0 : Double.NEGATIVE_INFINITY, sink, monitor.part(SURVEY, 1))
            .or(() -> run(table, time, Double.NEGATIVE_INFINITY, sink, monitor.part(1, 1))).orElseThrow();
    }

    /** Empty, with nothing written, if the values belie the floor. */
    private <C> Optional<List<String>> run(Table<C> table, TimeColumn time, double floor, RowSink<C> sink,
        Monitor monitor) {
        DayScan<GroupRecord> scan = new DayScan<>(columns, time, options.missingCodes());
        List<DayScan.Scanned<C, GroupRecord>> groups = scan.run(table, () -> new GroupRecord(options, floor), monitor);
        List<GroupRecord> records = groups.stream().map(DayScan.Scanned::days).toList();
        if (floor == 0 && scan.hasNegatives() && records.stream().anyMatch(GroupRecord::usedFloor)) {
            return Optional.empty();
        }
        PeakRows rows = new PeakRows(options, new UsualDays(records, options), asText);
        for (DayScan.Scanned<C, GroupRecord> group : groups) {
            monitor.checkCancelled();
            if (options.days() > 1) {
                group.days().takeRunningMeans();
            }
            rows.write(group, sink);
        }
        return Optional.of(groups.isEmpty() ? List.of("The table has no rows, so the result is empty.")
            : Stream.of(scan.warnings(), repeats(records, time), rows.warnings()).flatMap(List::stream).toList());
    }

    /** With times of day, several values a day are the rule. */
    private List<String> repeats(List<GroupRecord> records, TimeColumn time) {
        long count = records.stream().mapToLong(GroupRecord::repeats).sum();
        return count == 0 || time.clock() == Clock.TIMES ? List.of() : List.of("Found " + Words.count(count, "row")
            + " on a date that the group has already. " + (options.days() > 1 ? "Each day counts with its mean."
                : "Any of them can be the peak.") + " If they are of different places, add a group column.");
    }
}

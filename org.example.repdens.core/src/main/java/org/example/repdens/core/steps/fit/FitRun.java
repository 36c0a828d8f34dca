package org.example.repdens.core.steps.fit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

import org.example.repdens.core.InputException;
import org.example.repdens.core.Monitor;
import org.example.repdens.core.check.FamilyDoubts;
import org.example.repdens.core.data.TimeColumn;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.fitting.Fitter;
import org.example.repdens.core.fitting.Fitting;
import org.example.repdens.core.numeric.Parallel;
import org.example.repdens.core.steps.NamedGroups;
import org.example.repdens.core.steps.fit.GroupFitter.Outcome;
import org.example.repdens.core.steps.input.Cadence;
import org.example.repdens.core.steps.input.FitReader;
import org.example.repdens.core.steps.input.FitReader.Input;
import org.example.repdens.core.table.RowSink;
import org.example.repdens.core.table.Table;
import org.example.repdens.core.table.Value;
import org.example.repdens.core.text.Words;

/**
 * One run of a {@link FitStep}.
 *
 * @param <C> the adapter's type of cell
 */
final class FitRun<C> {
    private static final int GROUPS_PER_TASK = 256;
    private static final int TOTALS_PER_TASK = 16;
    private static final int CURVE_ROWS_PER_TASK = 4096;
    /** Reading's share of the progress. */
    private static final double READING = 0.2;
    private static final double[] NONE = {};

    private final FitStep step;
    private final Fitting fitting;
    private final FamilyDoubts doubts;
    private final Optional<RowSink<C>> summary;
    private final Optional<RowSink<C>> curves;
    private final List<FittedGroup> fitted = new ArrayList<>();
    private final Map<Remark, NamedGroups> remarks = new EnumMap<>(Remark.class);
    private final Optional<Ranking> ranking;
    /** Each writes a row of the summary, which has to wait for its rank. */
    private final List<Runnable> waiting = new ArrayList<>();
    /** With the latest time, once the table is read. */
    private FitOptions options;
    private Optional<FittedTimes> years = Optional.empty();
    private Optional<String> time = Optional.empty();
    private SummaryTable results;
    private int written;

    private record Output<C>(Input<C> input, Optional<FittedGroup> group, Status status, double[] cells,
        FitDetails details, Optional<double[]> forRank, List<List<Value>> curve) { }

    /** Without a summary it does no more than the steps after it need. */
    FitRun(FitStep step, DensityFamily family, Optional<RowSink<C>> summary, Optional<RowSink<C>> curves) {
        this.step = step;
        this.summary = summary;
        this.curves = curves;
        options = step.options();
        fitting = options.fitting(family);
        ranking = summary.flatMap(asked -> Ranking.of(step.options()));
        doubts = new FamilyDoubts(family);
        // Refused before any row is read.
        Setting.occasion(step.options().at(), family);
    }

    FitStep.Result run(Table<C> table, Monitor monitor) {
        DensityFamily family = fitting.family();
        FitReader.Result<C> read = FitReader.read(table, step.columns(), family, step.options().outside(),
            monitor.part(0, READING));
        List<Input<C>> groups = read.groups();
        List<String> warnings = new ArrayList<>(read.warnings());
        if (groups.isEmpty()) {
            if (!step.acceptsEmptyTable()) {
                throw new InputException("The table is empty: it has no rows.");
            }
            warnings.add("The table has no rows, so the results are empty.");
        }
        placeInTime(table, groups, monitor).ifPresent(warnings::add);
        int points = family.points().length;
        if (curves.isPresent() && (long) groups.size() * points > FitStep.MAX_CURVE_ROWS) {
            throw new InputException("The curves of " + Words.count(groups.size(), "group") + " at " + points
                + " points each would pass the limit of " + Words.count(FitStep.MAX_CURVE_ROWS, "row")
                + ". Switch the curves off, or fit only the groups whose curves you need.");
        }
        int perTask = curves.isPresent() ? Math.max(1, CURVE_ROWS_PER_TASK / points)
            : step.options().questions().total().isPresent() ? TOTALS_PER_TASK : GROUPS_PER_TASK;
        results = new SummaryTable(step.options().questions().columns(), summary.isPresent() ? groups.size() : 0);
        Monitor progress = monitor.part(READING, 1);
        Parallel.stream(groups.size(), perTask, monitor, (from, to) -> fit(groups.subList(from, to), monitor),
            outputs -> {
                outputs.forEach(this::write);
                progress.report((double) written / groups.size(), "Fitting the groups");
            });
        ranking.ifPresent(ranks -> ranks.finish(results, monitor));
        for (Runnable row : waiting) {
            monitor.checkCancelled();
            row.run();
        }
        remarks.forEach((remark, named) -> remark.warning(named.count(), named.names()).ifPresent(warnings::add));
        options = summary.isPresent() ? options : options.withValuesKept(true);
        return new FitStep.Result(new FittedDensities(step.fittedSpec(), family, options, fitted,
            summary.map(asked -> results)), warnings);
    }

    /** Gives a warning if the return periods may be mistaken. */
    private Optional<String> placeInTime(Table<C> table, List<Input<C>> groups, Monitor monitor) {
        PeriodUnit unit = options.periodUnit();
        boolean hasPeriods = !options.returnPeriods().isEmpty();
        if (fitting.family().spec().time().isEmpty()) {
            return hasPeriods && unit == PeriodUnit.AUTOMATIC
                ? Cadence.warning(table, step.columns(), monitor.part(0, 0))
                : Optional.empty();
        }
        TimeColumn column = fitting.family().spec().time().get();
        FittedTimes timeline = new FittedTimes(column, groups.stream().map(Input::sample).toList());
        timeline.requireFor(unit);
        timeline.latest().ifPresent(latest -> options = options.withAt(Setting.withLatest(options.at(), column,
            latest)));
        time = Setting.ofTime(options.at(), column).map(setting -> setting.timeText(column));
        years = Optional.of(timeline).filter(any -> unit == PeriodUnit.YEARS);
        return hasPeriods ? timeline.warning(unit) : Optional.empty();
    }

    private List<Output<C>> fit(List<Input<C>> groups, Monitor monitor) {
        GroupFitter fitter = new GroupFitter(options, fitting, doubts, years);
        List<Output<C>> outputs = new ArrayList<>(Collections.nCopies(groups.size(), null));
        for (int at : IntStream.range(0, groups.size()).boxed()
                .sorted(Comparator.comparing(i -> groups.get(i).sample(), Fitter.QUICKEST_ORDER)).toList()) {
            Input<C> group = groups.get(at);
            monitor.checkCancelled();
            Outcome outcome = summary.isPresent() ? fitter.summarise(group) : fitter.collect(group);
            try {
                outputs.set(at, output(group, outcome));
            } catch (RuntimeException e) {
                outputs.set(at, output(group, fitter.failure(group, e)));
            }
        }
        return outputs;
    }

    private Output<C> output(Input<C> group, Outcome outcome) {
        return new Output<>(group, outcome.group(), outcome.status(),
            outcome.summary().map(GroupSummary::cells).orElse(NONE),
            outcome.summary().map(FitDetails::of).orElseGet(() -> FitDetails.none(fitting.method())),
            ranking.flatMap(ranks -> outcome.summary().flatMap(ranks::keep)),
            curves.isEmpty() ? List.of() : outcome.summary().map(step.rows()::curve).orElse(List.of()));
    }

    private void write(Output<C> output) {
        summary.ifPresent(sink -> summarise(output, sink));
        for (List<Value> row : output.curve) {
            curves.orElseThrow().add(output.input.cells(), row);
        }
        output.group.ifPresent(fitted::add);
        for (Remark remark : output.status.remarks()) {
            remarks.computeIfAbsent(remark, absent -> new NamedGroups()).add(output.input.key());
        }
        written++;
    }

    private void summarise(Output<C> output, RowSink<C> sink) {
        Input<C> input = output.input;
        Optional<FittedGroup> group = output.group;
        FitDetails details = output.details;
        int row = results.add(input.key(), input.sample().size(),
            group.map(FittedGroup::status).orElseGet(output.status::text), output.cells);
        output.forRank.ifPresent(kept -> ranking.orElseThrow().add(row, kept));
        Runnable write = () -> sink.add(input.cells(), step.rows().summary(results, row, input.outside(), details,
            group.map(FittedGroup::naturalParameters).orElse(NONE), time));
        if (ranking.isPresent()) {
            waiting.add(write);
        } else {
            write.run();
        }
    }
}

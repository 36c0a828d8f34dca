package org.example.repdens.core.steps.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

import org.example.repdens.core.InputException;
import org.example.repdens.core.Monitor;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.fitting.FittedDensity;
import org.example.repdens.core.fitting.Fitter;
import org.example.repdens.core.fitting.Fitting;
import org.example.repdens.core.fitting.Uncertainty;
import org.example.repdens.core.numeric.Parallel;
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
    private static final int GROUPS_PER_TASK = 128;
    private static final int CURVE_ROWS_PER_TASK = 4096;

    private final FitStep step;
    private final FitOptions options;
    private final DensityFamily family;
    private final Fitting fitting;
    private final RowSink<C> summary;
    private final Optional<RowSink<C>> curves;
    private final List<FittedGroup> fitted = new ArrayList<>();
    private final List<String> empty = new ArrayList<>();
    private long atLimit;
    private long decidedByRange;

    private record Output<C>(List<C> cells, FittedGroup group, List<Value> summary, List<List<Value>> curve,
        boolean atLimit, boolean decidedByRange) { }

    FitRun(FitStep step, DensityFamily family, RowSink<C> summary, Optional<RowSink<C>> curves) {
        this.step = step;
        this.family = family;
        this.summary = summary;
        this.curves = curves;
        options = step.options();
        fitting = Fitting.of(family).withMethod(options.method()).withComponents(options.components());
    }

    FitStep.Result run(Table<C> table, Monitor monitor) {
        FitReader.Result<C> read = FitReader.read(table, step.columns(), family, options.outside(),
            monitor.part(0, 0.2));
        List<Input<C>> groups = read.groups();
        if (groups.isEmpty()) {
            throw new InputException("The table is empty: it has no rows.");
        }
        int points = family.grid().size();
        if (curves.isPresent() && (long) groups.size() * points > FitStep.MAX_CURVE_ROWS) {
            throw new InputException("The curves of " + Words.count(groups.size(), "group") + " at " + points
                + " points each would pass the limit of " + Words.count(FitStep.MAX_CURVE_ROWS, "row")
                + ". Switch the curves off, or fit only the groups whose curves you need.");
        }
        int perTask = curves.isPresent() ? Math.max(1, CURVE_ROWS_PER_TASK / points) : GROUPS_PER_TASK;
        Monitor progress = monitor.part(0.2, 1);
        Parallel.stream(groups.size(), perTask, monitor, (from, to) -> fit(groups.subList(from, to), monitor),
            outputs -> {
                outputs.forEach(this::write);
                progress.report((double) (fitted.size() + empty.size()) / groups.size(), "Fitting the groups");
            });
        return new FitStep.Result(new FittedDensities(step.fittedSpec(), family, options, fitted), warnings(read));
    }

    private List<Output<C>> fit(List<Input<C>> groups, Monitor monitor) {
        Fitter fitter = fitting.newFitter();
        List<Output<C>> outputs = new ArrayList<>(groups.size());
        for (Input<C> group : groups) {
            monitor.checkCancelled();
            outputs.add(fit(group, fitter));
        }
        return outputs;
    }

    private Output<C> fit(Input<C> group, Fitter fitter) {
        FitRows rows = step.rows();
        Sample sample = group.sample();
        if (sample.size() == 0) {
            return new Output<>(group.cells(), new FittedGroup(group.key(), sample, new double[0]),
                rows.summaryWithoutValues(group.outside()), List.of(), false, false);
        }
        FittedDensity fit = fitter.fit(sample);
        Optional<Uncertainty> uncertainty = options.hasIntervals() ? Optional.of(fit.uncertainty(options.level()))
            : Optional.empty();
        return new Output<>(group.cells(), new FittedGroup(group.key(), sample, fit.naturalParameters()),
            rows.summary(fit, uncertainty, group.outside()),
            curves.isPresent() ? rows.curve(fit, uncertainty) : List.of(), fit.reachedLimit(),
            !rows.limitedLevels(fit).isEmpty());
    }

    private void write(Output<C> output) {
        summary.add(output.cells, output.summary);
        for (List<Value> row : output.curve) {
            curves.orElseThrow().add(output.cells, row);
        }
        if (output.group.sample().size() == 0) {
            empty.add(output.group.key().label());
        } else {
            fitted.add(output.group);
        }
        atLimit += output.atLimit ? 1 : 0;
        decidedByRange += output.decidedByRange ? 1 : 0;
    }

    private List<String> warnings(FitReader.Result<C> read) {
        List<String> warnings = new ArrayList<>(read.warnings());
        if (!empty.isEmpty()) {
            warnings.add("No estimate for " + Words.count(empty.size(), "group") + " without a usable value: "
                + Words.quotedList(empty) + ".");
        }
        if (atLimit > 0) {
            warnings.add("The shape of " + Words.count(atLimit, "group") + " was held at the limit of what the "
                + "family allows; see the status column. MAP suits small groups better.");
        }
        if (decidedByRange > 0) {
            warnings.add("For " + Words.count(decidedByRange, "group") + " the end of the range decides a return "
                + "level; see the status column. If higher values are possible, train with a higher upper bound.");
        }
        return warnings;
    }
}

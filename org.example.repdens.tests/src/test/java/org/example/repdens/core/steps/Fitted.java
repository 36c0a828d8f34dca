package org.example.repdens.core.steps;

import java.util.List;
import java.util.Optional;

import org.example.repdens.core.Monitor;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.steps.fit.FitOptions;
import org.example.repdens.core.steps.fit.FitStep;
import org.example.repdens.core.steps.fit.FittedDensities;
import org.example.repdens.core.steps.input.ColumnChoice;
import org.example.repdens.core.testing.MemoryTable;
import org.example.repdens.core.testing.WorkedExample;
import org.example.repdens.core.testing.Written;

/** All that one run of the fit step gives. */
public record Fitted(Written summary, Written curves, FittedDensities densities, List<String> warnings) {
    /** In the worked example's family, whose range is −3 to 3. */
    public static Fitted of(MemoryTable table, FitOptions options) {
        return of(WorkedExample.FAMILY, table, options, ColumnChoice.guessed(), Monitor.SILENT);
    }

    public static Fitted of(MemoryTable table, ColumnChoice choice) {
        return of(WorkedExample.FAMILY, table, FitOptions.defaults(), choice, Monitor.SILENT);
    }

    public static Fitted of(MemoryTable table) {
        return of(table, FitOptions.defaults());
    }

    public static Fitted of(DensityFamily family, MemoryTable table, FitOptions options, ColumnChoice choice,
            Monitor monitor) {
        FitStep step = FitStep.prepare(family.spec(), options, choice, table.columns());
        Written summary = new Written(step.summaryLayout());
        Written curves = new Written(step.curvesLayout());
        FitStep.Result result = step.run(family, table, summary, Optional.of(curves), monitor);
        return new Fitted(summary, curves, result.densities(), result.warnings());
    }
}

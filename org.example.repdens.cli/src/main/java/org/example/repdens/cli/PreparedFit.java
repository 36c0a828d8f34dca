package org.example.repdens.cli;

import java.nio.file.Path;

import org.example.repdens.core.Monitor;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.steps.fit.FitOptions;
import org.example.repdens.core.steps.fit.FitStep;
import org.example.repdens.core.steps.input.ColumnChoice;

/** What the commands that fit begin with: the family, the table, and the step that is checked against both. */
record PreparedFit(DensityFamily family, DataTable table, FitStep step) {
    static PreparedFit open(Job job, Path familyFile, Path data, CsvFlags form, ColumnChoice choice,
        FitOptions options) {
        DensityFamily family = job.family(familyFile);
        DataTable table = DataTable.open(job, data, form, choice,
            DataTable.names(family.spec().groupColumns(), family.spec().valueColumn()));
        return new PreparedFit(family, table, FitStep.prepare(family.spec(), options, table.choice(), table.columns()));
    }

    FitStep.Result runWithoutTables(Monitor monitor) {
        return step.runWithoutTables(family, table.rows(), monitor);
    }
}

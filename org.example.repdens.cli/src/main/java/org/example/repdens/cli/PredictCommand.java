package org.example.repdens.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

import org.example.repdens.core.data.Tail;
import org.example.repdens.core.steps.fit.FitStep;
import org.example.repdens.core.steps.fit.FittedSpec;
import org.example.repdens.core.steps.input.ColumnChoice;
import org.example.repdens.core.steps.predict.PredictStep;
import org.example.repdens.core.table.Column;
import org.example.repdens.core.table.RowSink;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "predict", description = "Say how unusual each new value is within its own group.",
    customSynopsis = "repdens predict FAMILY DATA NEW [OPTIONS]",
    footer = "%nExample: repdens predict rain.repdens rain.csv storms.csv")
final class PredictCommand extends JobCommand {
    @Parameters(index = "0", paramLabel = "FAMILY", description = FamilyFile.HELP)
    private Path familyFile;

    @Parameters(index = "1", paramLabel = "DATA", description = "A CSV file with the values to fit each group to.")
    private Path data;

    @Parameters(index = "2", paramLabel = "NEW",
        description = "A CSV file whose rows get their density, percentile and return period.")
    private Path newData;

    @Option(names = {"-o", "--output"}, paramLabel = "FILE", order = 0,
        description = "Where the rows go. Default: standard output.")
    private Path output = Job.STANDARD;

    @Option(names = "--new-group", paramLabel = "COLUMN", order = 14,
        description = "The group columns of NEW, in the order of DATA's. Default: named as in DATA, else guessed.")
    private List<String> newGroups = new ArrayList<>();

    @Option(names = "--new-value", paramLabel = "COLUMN", order = 15,
        description = "The value column of NEW. Default: named as in DATA, else guessed.")
    private Optional<String> newValue = Optional.empty();

    @Option(names = "--new-censoring", paramLabel = "COLUMN", order = 15,
        description = "The column of NEW that holds < or >. Default: the one that --censoring names, if NEW has it.")
    private Optional<String> newCensoring = Optional.empty();

    @Option(names = "--tail", paramLabel = "upper|lower", order = 16,
        description = "With lower, a return period says how rare so low a value is. Default: upper.")
    private Tail tail = Tail.UPPER;

    @Mixin
    private ColumnFlags columns;

    @Mixin
    private FittingFlags settings;

    @Mixin
    private CsvFlags form;

    @Override
    void run(Job job) {
        PreparedFit fit = PreparedFit.open(job, familyFile, data, form, columns.choice(), settings.options());
        fit.step().notes().forEach(note -> job.console().note("DATA: " + note));
        FittedSpec spec = fit.step().fittedSpec();
        ColumnChoice choice = new ColumnChoice(newGroups, newValue, Optional.empty(), Optional.empty());
        DataTable fresh = DataTable.open(job, newData, form, choice,
            DataTable.names(spec.groupColumns(), spec.valueColumn()));
        Optional<String> censoring = newCensoring.map(name -> fresh.spelled(List.of(name)).get(0))
            .or(() -> fit.table().choice().censoring().flatMap(name -> fresh.columns().stream().map(Column::name)
                .filter(name::equalsIgnoreCase).findFirst()));
        PredictStep step = PredictStep.prepare(spec,
            censoring.map(fresh.choice()::withCensoring).orElse(fresh.choice()), fresh.columns()).withTail(tail);
        step.notes().forEach(note -> job.console().note("NEW: " + note));
        RowSink<String> rows = job.csv(output, step.layout());

        FitStep.Result fitted = fit.runWithoutTables(job.part(0, 0.3));
        fitted.warnings().forEach(warning -> job.console().warn("DATA: " + warning));
        step.run(fitted.densities(), fresh.rows(), rows, job.part(0.3, 1))
            .forEach(warning -> job.console().warn("NEW: " + warning));
    }
}

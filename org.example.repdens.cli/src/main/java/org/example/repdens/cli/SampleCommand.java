package org.example.repdens.cli;

import java.nio.file.Path;
import java.util.Optional;

import org.example.repdens.core.steps.fit.FitStep;
import org.example.repdens.core.steps.sample.SampleStep;
import org.example.repdens.core.table.RowSink;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "sample", description = "Draw random values from each group's estimated distribution.",
    customSynopsis = "repdens sample FAMILY DATA [OPTIONS]",
    footer = "%nExample: repdens sample rain.repdens rain.csv --draws 500 --seed 7 -o simulated.csv")
final class SampleCommand extends JobCommand {
    @Parameters(index = "0", paramLabel = "FAMILY", description = FamilyFile.HELP)
    private Path familyFile;

    @Parameters(index = "1", paramLabel = "DATA", description = "A CSV file with the values to fit each group to.")
    private Path data;

    @Option(names = {"-o", "--output"}, paramLabel = "FILE", order = 0,
        description = "Where the draws go. Default: standard output.")
    private Path output = Job.STANDARD;

    @Option(names = "--draws", paramLabel = "N", order = 1,
        description = "How many values each group gets. Default: ${DEFAULT-VALUE}.")
    private int draws = SampleStep.DEFAULT_DRAWS;

    @Option(names = "--seed", paramLabel = "S", order = 2,
        description = "Decides the draws. Default: ${DEFAULT-VALUE}.")
    private long seed = SampleStep.DEFAULT_SEED;

    @Option(names = "--scenario-size", paramLabel = "N", order = 3,
        description = "Number the draws in scenarios of N values, each from one of the distributions that the group "
            + "may truly have. Use it if you add draws up.")
    private Optional<Integer> scenarioSize = Optional.empty();

    @Option(names = "--name-after-value", order = 4,
        description = "Name the draws' column like the value column, and not value.")
    private boolean namedAfterValue;

    @Mixin
    private RowFlags chosenRows;

    @Mixin
    private ColumnFlags columns;

    @Mixin
    private FittingFlags settings;

    @Mixin
    private CsvFlags form;

    @Override
    void run(Job job) {
        PreparedFit fit = PreparedFit.open(job, familyFile, data, form, settings.following(columns.choice()),

            chosenRows.addedTo(settings.options()));
        fit.step().notes().forEach(job.console()::note);
        SampleStep plain = SampleStep.prepare(fit.step().fittedSpec(), draws, seed);
        SampleStep named = namedAfterValue ? plain.namedAfterValue() : plain;
        SampleStep step = scenarioSize.map(named::inScenariosOf).orElse(named);
        RowSink<String> rows = job.csv(output, step.layout());

        FitStep.Result fitted = fit.runWithoutTables(job.part(0, 0.2));
        fitted.warnings().forEach(job.console()::warn);
        SampleStep.notes(fitted.densities()).forEach(job.console()::note);
        step.run(fitted.densities(), rows, job.part(0.2, 1)).forEach(job.console()::warn);
    }
}

package org.example.repdens.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

import org.example.repdens.cli.csv.CsvWriter;
import org.example.repdens.cli.io.OutputFile;
import org.example.repdens.core.InputException;
import org.example.repdens.core.family.TrainingMethod;
import org.example.repdens.core.steps.input.ColumnChoice;
import org.example.repdens.core.steps.train.TrainStep;
import org.example.repdens.core.steps.train.Trained;
import org.example.repdens.core.training.Training;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "train", description = "Learn a family of shapes from all groups of a table.",
    customSynopsis = "repdens train DATA -o FAMILY [OPTIONS]",
    footer = "%nExample: repdens train rain.csv --group station --value mm -o rain.repdens")
final class TrainCommand extends JobCommand {
    @Parameters(paramLabel = "DATA", description = "A CSV file with one value in each row, or - for standard input.")
    private Path data;

    @Option(names = {"-o", "--output"}, paramLabel = "FAMILY", required = true, order = 0,
        description = "The family file to write. A name ending in .model gives one for KNIME's Model Reader.")
    private Path output;

    @Option(names = "--tables", paramLabel = "DIR", order = 1,
        description = "Also write components.csv, functions.csv, groups.csv and, with covariates, covariates.csv to "
            + "this folder.")
    private Path tables;

    @Option(names = "--covariate-shares", paramLabel = "FILE", order = 2,
        description = "Also write each covariate's share in level, spread and shape; - for standard output.")
    private Optional<Path> shares = Optional.empty();

    @Option(names = "--density", paramLabel = "COLUMN", order = 13,
        description = "For --by given: the column with the density at each value. Default: guessed.")
    private String density;

    @Mixin
    private ColumnFlags columns;

    @Mixin
    private TrainingFlags settings;

    @Mixin
    private CsvFlags form;

    @Override
    void run(Job job) {
        Training training = settings.training();
        if (density != null && training.method() != TrainingMethod.GIVEN) {
            throw new InputException("--density names a column of known densities, so it needs --by given.");
        }
        settings.withoutEffect().forEach(job.console()::warn);
        ColumnChoice choice = density == null ? columns.choice() : columns.choice().withDensity(density);
        DataTable table = DataTable.open(job, data, form, choice, List.of());
        TrainStep step = TrainStep.prepare(settings.training(table), table.choice(), table.columns());
        step.notes().forEach(job.console()::note);
        TrainingTables wanted = tables == null ? null : TrainingTables.open(job, job.folder(tables), step);
        if (shares.isPresent() && step.familySpec().traits().isEmpty()) {
            throw new InputException("--covariate-shares needs --covariates or --coordinates.");
        }
        Optional<CsvWriter> shareRows = shares.map(path -> job.csv(path, step.covariatesLayout()));
        OutputFile file = job.output(output);

        Trained<String> trained = step.run(table.rows(), job);
        trained.warnings().forEach(job.console()::warn);
        FamilyFile.write(trained.family(), output, file);
        if (wanted != null) {
            wanted.write(trained);
        }
        shareRows.ifPresent(trained::writeCovariates);
        trained.notes().forEach(job.console()::note);
        job.console().note(trained.family().toString());
    }
}

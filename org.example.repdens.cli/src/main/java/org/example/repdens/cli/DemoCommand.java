package org.example.repdens.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

import org.example.repdens.cli.csv.CsvOptions;
import org.example.repdens.cli.csv.CsvTable;
import org.example.repdens.core.Monitor;
import org.example.repdens.core.evaluation.Comparison;
import org.example.repdens.core.evaluation.EvaluateStep;
import org.example.repdens.core.evaluation.Evaluated;
import org.example.repdens.core.evaluation.EvaluationOptions;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.steps.fit.FitOptions;
import org.example.repdens.core.steps.fit.FitStep;
import org.example.repdens.core.steps.fit.FittedDensities;
import org.example.repdens.core.steps.fit.FittedGroup;
import org.example.repdens.core.steps.input.ColumnChoice;
import org.example.repdens.core.steps.train.TrainStep;
import org.example.repdens.core.steps.train.Trained;
import org.example.repdens.core.training.Training;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "demo", description = "Try it all on real flight delays: tables, pictures, pages and findings.",
    customSynopsis = "repdens demo [-o DIR]")
final class DemoCommand extends JobCommand {
    private static final ColumnChoice COLUMNS = ColumnChoice.guessed().withGroups(List.of("origin")).withValue("delay");
    private static final Training TRAINING = Training.defaults()
        .withCovariates(List.of("hour", "distance", "destination"));
    private static final int FEWEST_FLIGHTS = 10;
    private static final int MOST_FLIGHTS = 15;

    @Option(names = {"-o", "--output"}, paramLabel = "DIR", order = 0,
        description = "The folder to write to. Default: ${DEFAULT-VALUE}.")
    private Path folder = Path.of("repdens-demo");

    @Override
    void run(Job job) {
        job.folder(folder);
        byte[] flights = copy(job, "flights.csv");
        copy(job, "flights-credit.txt");
        CsvTable table = job.table("flights.csv", flights, CsvOptions.DETECT);
        DensityFamily family = train(job, table, job.part(0, 0.3));
        FittedDensities densities = fit(job, family, table, job.part(0.3, 0.4));
        FittedGroup airport = mostUnusualSmallAirport(densities);
        Comparison comparison = evaluate(job, table, job.part(0.4, 1));
        ViewFile.open(job, folder.resolve("shapes.html")).show(family);
        ViewFile.open(job, folder.resolve("airports.html")).show(densities, () -> airport);
        ViewFile.open(job, folder.resolve("evaluation.html")).show(comparison);
        boolean pictures = ViewFile.canDraw();
        if (pictures) {
            ViewFile.open(job, folder.resolve("shapes.png")).show(family);
            ViewFile.open(job, folder.resolve("small-airport.png")).show(densities, () -> airport);
            ViewFile.open(job, folder.resolve("evaluation.png")).show(comparison);
        } else {
            job.console().warn(ViewFile.NO_FONTS);
        }
        String findings = new DemoFindings(densities, airport, comparison).text(folder, pictures);
        job.output(Job.STANDARD).write(findings.getBytes(StandardCharsets.UTF_8));
    }

    /** Its estimate stands apart from the population's density, so that the picture shows both. */
    private static FittedGroup mostUnusualSmallAirport(FittedDensities densities) {
        return densities.groups().stream()
            .filter(group -> group.sample().size() >= FEWEST_FLIGHTS && group.sample().size() <= MOST_FLIGHTS)
            .max(Comparator.comparingDouble(group -> Arrays.stream(group.naturalParameters()).map(x -> x * x).sum()))
            .orElseThrow();
    }

    private byte[] copy(Job job, String name) {
        try (InputStream in = DemoCommand.class.getResourceAsStream("demo/" + name)) {
            byte[] content = in.readAllBytes();
            job.output(folder.resolve(name)).write(content);
            return content;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private DensityFamily train(Job job, CsvTable table, Monitor monitor) {
        TrainStep step = TrainStep.prepare(TRAINING, COLUMNS, table.columns());
        TrainingTables tables = TrainingTables.open(job, folder, step);
        Trained<String> trained = step.run(table, monitor);
        trained.warnings().forEach(job.console()::warn);
        tables.write(trained);
        Path path = folder.resolve("flights.repdens");
        FamilyFile.write(trained.family(), path, job.output(path));
        return trained.family();
    }

    private FittedDensities fit(Job job, DensityFamily family, CsvTable table, Monitor monitor) {
        FitStep step = FitStep.prepare(family.spec(), FitOptions.defaults(), COLUMNS, table.columns());
        FitStep.Result result = step.run(family, table, job.csv(folder.resolve("airports.csv"), step.summaryLayout()),
            Optional.empty(), monitor);
        result.warnings().forEach(warning -> job.console().note("Fit: " + warning));
        return result.densities();
    }

    private Comparison evaluate(Job job, CsvTable table, Monitor monitor) {
        EvaluateStep step = EvaluateStep.prepare(TRAINING,
            EvaluationOptions.defaults().withSensitivity(false), COLUMNS, table.columns());
        Evaluated<String> evaluated = step.run(table, monitor);
        evaluated.warnings().forEach(warning -> job.console().note("Evaluation: " + warning));
        evaluated.writeSummary(job.csv(folder.resolve("evaluation.csv"), step.summaryLayout()));
        return evaluated.comparison();
    }
}

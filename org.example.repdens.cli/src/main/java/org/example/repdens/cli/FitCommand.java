package org.example.repdens.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.steps.FitOptions;
import org.example.repdens.core.steps.FitStep;
import org.example.repdens.core.table.RowSink;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "fit", description = "Estimate each group's distribution, quantiles and return levels.",
    customSynopsis = "repdens fit FAMILY DATA [OPTIONS]",
    footer = "%nExample: repdens fit rain.repdens rain.csv --return-periods 10,30 -o stations.csv")
final class FitCommand extends JobCommand {
    @Parameters(index = "0", paramLabel = "FAMILY", description = "A file that train wrote.")
    private Path familyFile;

    @Parameters(index = "1", paramLabel = "DATA",
        description = "A CSV file with one value in each row, or - for standard input.")
    private Path data;

    @Option(names = {"-o", "--output"}, paramLabel = "FILE", order = 0,
        description = "Where the summary goes, a row per group. Default: standard output.")
    private Path output = Job.STANDARD;

    @Option(names = "--curves", paramLabel = "FILE", order = 1,
        description = "Also write each group's density, cdf and band to this CSV file.")
    private Optional<Path> curves = Optional.empty();

    @Option(names = "--quantiles", paramLabel = "P", split = ",", order = 30,
        description = "Probabilities between 0 and 1. Default: ${DEFAULT-VALUE}.")
    private List<Double> quantiles = FitOptions.defaults().quantiles();

    @Option(names = "--return-periods", paramLabel = "T", split = ",", order = 31,
        description = "For each T, the level that one value in T exceeds. Default: none.")
    private List<Double> returnPeriods = FitOptions.defaults().returnPeriods();

    @Option(names = "--level", paramLabel = "L", order = 32,
        description = "The level of intervals and bands; 0 for none. Default: ${DEFAULT-VALUE}.")
    private Double level = FitOptions.defaults().level();

    @Mixin
    private ColumnFlags columns;

    @Mixin
    private FittingFlags settings;

    @Mixin
    private CsvFlags form;

    @Override
    void run(Job job) {
        FitOptions options = settings.options().withQuantiles(quantiles).withReturnPeriods(returnPeriods)
            .withLevel(level);
        DensityFamily family = job.family(familyFile);
        DataTable table = DataTable.open(job, data, form, columns.choice(),
            DataTable.names(family.spec().groupColumns(), family.spec().valueColumn()));
        FitStep step = FitStep.prepare(family.spec(), options, table.choice(), table.columns());
        step.notes().forEach(job.console()::note);
        RowSink<String> summary = job.csv(output, step.summaryLayout());
        Optional<RowSink<String>> curveRows = curves.map(path -> job.csv(path, step.curvesLayout()));

        FitStep.Result result = step.run(family, table.rows(), summary, curveRows, job);
        result.warnings().forEach(job.console()::warn);
    }
}

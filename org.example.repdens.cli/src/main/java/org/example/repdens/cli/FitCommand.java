package org.example.repdens.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

import org.example.repdens.core.InputException;
import org.example.repdens.core.steps.fit.FitStep;
import org.example.repdens.core.steps.fit.FittedDensities;
import org.example.repdens.core.steps.fit.FittedGroup;
import org.example.repdens.core.table.RowSink;
import org.example.repdens.core.text.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "fit", description = "Estimate each group's distribution, quantiles and return levels.",
    customSynopsis = "repdens fit FAMILY DATA [OPTIONS]",
    footer = "%nExample: repdens fit rain.repdens rain.csv --return-periods 10,30 -o stations.csv")
final class FitCommand extends JobCommand {
    @Parameters(index = "0", paramLabel = "FAMILY", description = FamilyFile.HELP)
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

    @Option(names = "--view", paramLabel = "FILE", order = 2,
        description = "Also write FILE.html, a page of all groups, or FILE.png, a picture of one group. "
            + "Repeat it for both.")
    private List<Path> views = new ArrayList<>();

    @Option(names = "--view-group", paramLabel = "NAME", order = 3,
        description = "The group that FILE.png shows. With several group columns, repeat it for each.")
    private List<String> viewGroup = new ArrayList<>();

    @Mixin
    private ResultFlags results;

    @Mixin
    private RowFlags rows;

    @Mixin
    private ColumnFlags columns;

    @Mixin
    private FittingFlags settings;

    @Mixin
    private CsvFlags form;

    @Override
    void run(Job job) {
        PreparedFit fit = PreparedFit.open(job, familyFile, data, form, settings.following(columns.choice()),

            rows.addedTo(results.addedTo(settings.options())));
        FitStep step = fit.step();
        step.notes().forEach(job.console()::note);
        RowSink<String> summary = job.csv(output, step.summaryLayout());
        Optional<RowSink<String>> curveRows = curves.map(path -> job.csv(path, step.curvesLayout()));
        List<ViewFile> viewFiles = views.stream().map(path -> ViewFile.open(job, path)).toList();
        if (viewFiles.stream().anyMatch(ViewFile::isPicture) == viewGroup.isEmpty()) {
            throw new InputException("A picture shows one group, so --view FILE.png and --view-group NAME go together. "
                + "For all groups, use --view FILE.html alone.");
        }

        FitStep.Result result = step.run(fit.family(), fit.table().rows(), summary, curveRows, job);
        result.warnings().forEach(job.console()::warn);
        result.densities().rowsInWords().filter(any -> fit.family().spec().time().isPresent())
            .ifPresent(rows -> job.console().note("The results are for " + rows + "."));
        viewFiles.forEach(view -> view.show(result.densities(), () -> groupOnView(result.densities())));
    }

    private FittedGroup groupOnView(FittedDensities densities) {
        return densities.groups().stream()
            .filter(group -> viewGroup.equals(group.key().parts()) || viewGroup.equals(List.of(group.key().label())))
            .findFirst().orElseThrow(() -> new InputException("--view-group names "
                + Words.quoted(String.join(" / ", viewGroup)) + ", but no such group has an estimate. Choose one of "
                + Words.quotedList(densities.groups().stream().map(group -> group.key().label()).toList()) + "."));
    }
}

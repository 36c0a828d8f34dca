package org.example.repdens.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

import org.example.repdens.core.data.Tail;
import org.example.repdens.core.evaluation.EvaluateStep;
import org.example.repdens.core.evaluation.Evaluated;
import org.example.repdens.core.evaluation.EvaluationOptions;
import org.example.repdens.core.evaluation.SplitRule;
import org.example.repdens.core.table.RowSink;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "evaluate", description = "Compare the estimators on your own table, by values held out.",
    customSynopsis = "repdens evaluate DATA [OPTIONS]",
    footer = "%nCross-entropies judge the bulk, and quantile scores the tails: lower is better."
        + "%nExample: repdens evaluate rain.csv --scale log --chart comparison.png")
final class EvaluateCommand extends JobCommand {
    private static final EvaluationOptions USUAL = EvaluationOptions.defaults();

    @Parameters(paramLabel = "DATA", description = "A CSV file with one value in each row, or - for standard input.")
    private Path data;

    @Option(names = {"-o", "--output"}, paramLabel = "FILE", order = 0,
        description = "Where the comparison goes, a row per size band and estimator. Default: standard output.")
    private Path output = Job.STANDARD;

    @Option(names = "--per-group", paramLabel = "FILE", order = 1,
        description = "Also write each tested group's scores to this CSV file.")
    private Optional<Path> perGroup = Optional.empty();

    @Option(names = "--chart", paramLabel = "FILE", order = 2,
        description = "Also draw the comparison, to FILE.png or FILE.html. Repeat it for both.")
    private List<Path> charts = new ArrayList<>();

    @Option(names = "--split", paramLabel = "RULE", order = 30,
        description = {"size: groups of --min-size values or more train, and smaller ones are tested.",
            "random: half of the groups train, and the others are cut short and tested.",
            "time: the earlier values train, and the latest fifth are tested.",
            "automatic (default): by time with --time; else by size if there are enough groups of both kinds."})
    private SplitRule split = USUAL.split();

    @Option(names = "--test-size", paramLabel = "N", order = 31,
        description = "The values that a tested group keeps in a random split. Default: ${DEFAULT-VALUE}.")
    private int testSize = USUAL.testSize();

    @Option(names = "--fit-size", paramLabel = "N", order = 31,
        description = {"Fit each tested group from only N of its values, and score the rest; 0 tests new groups.",
            "The automatic split is then random. Default: leave out each value in turn."})
    private Optional<Integer> fitSize = Optional.empty();

    @Option(names = "--tail", paramLabel = "upper|lower", order = 31,
        description = "Judge the levels of high values (default), or those of low ones, such as droughts.")
    private Tail tail = USUAL.tail();

    @Option(names = "--max-groups", paramLabel = "N", order = 32,
        description = "The most groups that train, and the most that are tested. Default: ${DEFAULT-VALUE}.")
    private int maxGroups = USUAL.maxGroups();

    @Option(names = "--no-sensitivity", order = 33,
        description = "Quicker: do not train five more times to see how much the training groups matter.")
    private boolean noSensitivity;

    @Option(names = "--seed", paramLabel = "N", order = 34,
        description = "Decides every random draw. Default: ${DEFAULT-VALUE}.")
    private long seed = USUAL.seed();

    @Mixin
    private ColumnFlags columns;

    @Mixin
    private TrainingFlags settings;

    @Mixin
    private CsvFlags form;

    @Override
    void run(Job job) {
        EvaluationOptions options = USUAL.withSplit(split).withTestSize(testSize).withMaxGroups(maxGroups)
            .withSensitivity(!noSensitivity).withSeed(seed).withTail(tail)
            .withFitSize(fitSize.map(OptionalInt::of).orElse(OptionalInt.empty()));
        DataTable table = DataTable.open(job, data, form, columns.choice(), List.of());
        EvaluateStep step = EvaluateStep.prepare(settings.training(table), options, table.choice(), table.columns());
        step.notes().forEach(job.console()::note);
        RowSink<String> summary = job.csv(output, step.summaryLayout());
        Optional<RowSink<String>> groups = perGroup.map(path -> job.csv(path, step.groupsLayout()));
        List<ViewFile> views = charts.stream().map(path -> ViewFile.open(job, path)).toList();

        Evaluated<String> evaluated = step.run(table.rows(), job);
        evaluated.warnings().forEach(job.console()::warn);
        evaluated.writeSummary(summary);
        groups.ifPresent(evaluated::writeGroups);
        views.forEach(view -> view.show(evaluated.comparison()));
        evaluated.comparison().verdict().lines().forEach(job::closeWith);
    }
}

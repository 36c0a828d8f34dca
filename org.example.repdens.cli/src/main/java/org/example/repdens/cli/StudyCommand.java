package org.example.repdens.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

import org.example.repdens.cli.csv.CsvWriter;
import org.example.repdens.cli.study.AccuracyStudy;
import org.example.repdens.cli.study.ReturnLevelStudy;
import org.example.repdens.cli.study.Scenario;
import org.example.repdens.cli.study.Simulation;
import org.example.repdens.cli.study.StudyPlan;
import org.example.repdens.core.InputException;
import org.example.repdens.core.data.Scale;
import org.example.repdens.core.family.TrainingMethod;
import org.example.repdens.core.steps.input.GroupedTable;
import org.example.repdens.core.steps.input.InputColumns;
import org.example.repdens.core.training.Training;

import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;

@Command(name = "study", description = "Repeat the paper's simulations, or its return-level study on your table.",
    customSynopsis = {"repdens study [normal|bimodal|mixture|accuracy] [OPTIONS]",
        "       repdens study return-levels DATA [OPTIONS]"},
    footer = "%nExample: repdens study normal --repeats 500")
final class StudyCommand extends JobCommand {
    private static final List<String> TABLE_FLAGS =
        List.of("--scale", "--group", "--value", "--count", "--delimiter", "--decimal", "--encoding");

    @Parameters(index = "0", arity = "0..1", paramLabel = "STUDY", converter = StudyName.class,
        description = "normal, bimodal, mixture, simulations (those three; the default), accuracy or return-levels.")
    private Study study = Study.SIMULATIONS;

    @Parameters(index = "1", arity = "0..1", paramLabel = "DATA",
        description = "For return-levels: a CSV file of yearly maxima, or - for standard input.")
    private Path data;

    @Option(names = {"-o", "--output"}, paramLabel = "FILE", order = 0,
        description = "Write the table here instead of to standard output.")
    private Path output = Job.STANDARD;

    @Option(names = "--repeats", paramLabel = "R", order = 1,
        description = "How often to draw new data. The paper takes 500, and 10 for return levels. "
            + "Default: ${DEFAULT-VALUE}.")
    private int repeats = 10;

    @Option(names = "--seed", paramLabel = "S", order = 2,
        description = "Decides every draw. Default: ${DEFAULT-VALUE}.")
    private int seed = 1;

    @Option(names = "--sizes", paramLabel = "N", split = ",", order = 3,
        description = "The sizes of the tested groups. Default: the paper's.")
    private List<Integer> sizes = new ArrayList<>();

    @Option(names = "--by", paramLabel = "WAY", split = ",", order = 4,
        description = "Ways of training: kde, logspline, given, likelihood. Default: the paper's.")
    private List<TrainingMethod> ways = new ArrayList<>();

    @Option(names = "--scale", paramLabel = "linear|log", order = 5,
        description = "For return-levels. Default: log, as in the paper.")
    private Scale scale = Scale.LOG;

    @Mixin
    private ColumnFlags columns;

    @Mixin
    private CsvFlags form;

    @Spec
    private CommandSpec spec;

    private enum Study {
        NORMAL(Scenario.NORMAL), BIMODAL(Scenario.BIMODAL), MIXTURE(Scenario.MIXTURE), SIMULATIONS(Scenario.values()),
        ACCURACY, RETURN_LEVELS;

        private final List<Scenario> scenarios;

        Study(Scenario... scenarios) {
            this.scenarios = List.of(scenarios);
        }

        String word() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    private static final class StudyName implements ITypeConverter<Study> {
        @Override
        public Study convert(String text) {
            return Arrays.stream(Study.values()).filter(choice -> choice.word().equalsIgnoreCase(text)).findFirst()
                .orElseThrow(() -> new TypeConversionException("'" + text + "' is not one of "
                    + String.join(", ", Arrays.stream(Study.values()).map(Study::word).toList()) + "."));
        }
    }

    @Override
    void run(Job job) {
        StudyPlan plan = new StudyPlan(repeats, seed, sizes, ways);
        if (study == Study.RETURN_LEVELS) {
            compareReturnLevels(job, plan);
            return;
        }
        if (data != null || TABLE_FLAGS.stream().anyMatch(spec.commandLine().getParseResult()::hasMatchedOption)) {
            throw new InputException("A simulation makes its own data. A table, its columns and --scale are for "
                + "'repdens study return-levels'.");
        }
        if (study == Study.ACCURACY) {
            new AccuracyStudy(plan).run(job.csv(output, AccuracyStudy.layout()), job.part(0, 1));
            return;
        }
        CsvWriter table = job.csv(output, Simulation.layout());
        double share = 1.0 / study.scenarios.size();
        for (int i = 0; i < study.scenarios.size(); i++) {
            Scenario scenario = study.scenarios.get(i);
            job.console().note("Simulating: " + scenario.name().toLowerCase(Locale.ROOT) + ".");
            new Simulation(scenario, plan).run(table, job.part(i * share, (i + 1) * share));
        }
    }

    private void compareReturnLevels(Job job, StudyPlan plan) {
        if (data == null) {
            throw new InputException("The return-level study needs a table: repdens study return-levels DATA.");
        }
        DataTable table = DataTable.open(job, data, form, columns.choice(), List.of());
        InputColumns found = InputColumns.find(table.choice(), table.columns());
        found.notes().forEach(job.console()::note);
        CsvWriter result = job.csv(output, ReturnLevelStudy.layout());
        Training training = Training.defaults().withScale(scale);
        GroupedTable<String> grouped = GroupedTable.read(table.rows(), found, training, job.part(0, 0.1));
        grouped.warnings().forEach(job.console()::warn);
        ReturnLevelStudy comparison = new ReturnLevelStudy(grouped.groups(), training, plan);
        job.console().note(comparison.design());
        comparison.run(result, job.part(0.1, 1));
    }
}

package org.example.repdens.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

import org.example.repdens.core.data.Tail;
import org.example.repdens.core.steps.fit.FitStep;
import org.example.repdens.core.steps.fit.FittedSpec;
import org.example.repdens.core.steps.fit.Forecasting;
import org.example.repdens.core.steps.fit.PeriodUnit;
import org.example.repdens.core.steps.input.Cadence;
import org.example.repdens.core.steps.input.ColumnChoice;
import org.example.repdens.core.steps.predict.PredictStep;
import org.example.repdens.core.table.RowSink;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "predict", description = "Forecast new rows, and say how unusual each value is within its own group.",
    customSynopsis = "repdens predict FAMILY DATA NEW [OPTIONS]",
    footer = "%nExample: repdens predict rain.repdens rain.csv storms.csv")
final class PredictCommand extends JobCommand {
    @Parameters(index = "0", paramLabel = "FAMILY", description = FamilyFile.HELP)
    private Path familyFile;

    @Parameters(index = "1", paramLabel = "DATA", description = "A CSV file with the values to fit each group to.")
    private Path data;

    @Parameters(index = "2", paramLabel = "NEW",
        description = "A CSV file whose rows get a forecast and, if they have a value, its density, percentile and "
            + "return period.")
    private Path newData;

    @Option(names = {"-o", "--output"}, paramLabel = "FILE", order = 0,
        description = "Where the rows go. Default: standard output.")
    private Path output = Job.STANDARD;

    @Option(names = "--new-group", paramLabel = "COLUMN", order = 14,
        description = "The group columns of NEW, paired with DATA's by name and then in order. Default: named as in "
            + "DATA, else guessed.")
    private List<String> newGroups = new ArrayList<>();

    @Option(names = "--new-value", paramLabel = "COLUMN", order = 15,
        description = "The value column of NEW. Default: named as in DATA, else guessed.")
    private Optional<String> newValue = Optional.empty();

    @Option(names = "--new-censoring", paramLabel = "COLUMN", order = 15,
        description = "The column of NEW that holds < or >. Default: named as in DATA.")
    private Optional<String> newCensoring = Optional.empty();

    @Option(names = "--tail", paramLabel = "upper|lower", order = 16,
        description = "With lower, a return period says how rare so low a value is. Default: upper.")
    private Tail tail = Tail.UPPER;

    @Option(names = "--period-unit", paramLabel = "values|years", order = 16, description = "As in fit.")
    private PeriodUnit unit = Forecasting.NONE.unit();

    @Option(names = "--quantiles", paramLabel = "P", split = ",", order = 1,
        description = "Forecast these quantiles of each row, such as 0.5,0.9.")
    private List<Double> quantiles = new ArrayList<>();

    @Option(names = "--return-periods", paramLabel = "T", split = ",", order = 2,
        description = "Forecast the levels that one value in T passes.")
    private List<Double> returnPeriods = new ArrayList<>();

    @Option(names = "--thresholds", paramLabel = "X", split = ",", order = 3,
        description = "Forecast the chance of a value above each.")
    private List<Double> thresholds = new ArrayList<>();

    @Option(names = "--level", paramLabel = "L", order = 4,
        description = "The level of the forecasts' intervals; 0 for none. Default: 0.9.")
    private double level = Forecasting.NONE.level();

    @Option(names = "--suffix", paramLabel = "TEXT", order = 5,
        description = "Add this to the name of each column that is appended.")
    private String suffix = "";

    @Mixin
    private ColumnFlags columns;

    @Mixin
    private FittingFlags settings;

    @Mixin
    private CsvFlags form;

    @Override
    void run(Job job) {
        PreparedFit fit = PreparedFit.open(job, familyFile, data, form, settings.following(columns.choice()),
            settings.options());
        fit.step().notes().forEach(note -> job.console().note("DATA: " + note));
        FittedSpec spec = fit.step().fittedSpec();
        ColumnChoice choice = new ColumnChoice(newGroups, newValue);
        DataTable fresh = DataTable.open(job, newData, form, choice,
            DataTable.names(spec.groupColumns(), spec.valueColumn()));
        Optional<String> censoring = newCensoring.map(name -> fresh.spelled(List.of(name)).get(0));
        PredictStep step = PredictStep.prepare(spec,
            censoring.map(fresh.choice()::withCensoring).orElse(fresh.choice()), fresh.columns(),
            new Forecasting(quantiles, returnPeriods, tail, thresholds, level, unit)).withSuffix(suffix);
        step.notes().forEach(note -> job.console().note("NEW: " + note));
        RowSink<String> rows = job.csv(output, step.layout());

        FitStep.Result fitted = fit.runWithoutTables(job.part(0, 0.3));
        fitted.warnings().forEach(warning -> job.console().warn("DATA: " + warning));
        if (spec.time().isEmpty() && !returnPeriods.isEmpty() && unit == PeriodUnit.AUTOMATIC) {
            Cadence.warning(fit.table().rows(), fit.step().columns(), job.part(0.3, 0.3))
                .ifPresent(warning -> job.console().warn("DATA: " + warning));
        }
        step.run(fitted.densities(), fresh.rows(), rows, job.part(0.3, 1))
            .forEach(warning -> job.console().warn("NEW: " + warning));
    }
}

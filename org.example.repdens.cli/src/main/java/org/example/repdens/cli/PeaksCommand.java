package org.example.repdens.cli;

import java.nio.file.Path;
import java.time.Month;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

import org.example.repdens.core.data.DateOrder;
import org.example.repdens.core.data.Tail;
import org.example.repdens.core.steps.input.MissingCodes;
import org.example.repdens.core.steps.peaks.PeakOptions;
import org.example.repdens.core.steps.peaks.PeaksStep;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "peaks", description = "Take each group's highest or lowest value in each year, ready for train.",
    customSynopsis = "repdens peaks DATA [OPTIONS]",
    footer = "%nExample: repdens peaks flows.csv --time date --year-start 10 -o floods.csv")
final class PeaksCommand extends JobCommand {
    @Parameters(index = "0", paramLabel = "DATA",
        description = "A CSV file with a date and a value in each row, or - for standard input.")
    private Path data;

    @Option(names = {"-o", "--output"}, paramLabel = "FILE", order = 0,
        description = "Where the peaks go. Default: standard output.")
    private Path output = Job.STANDARD;

    @Option(names = "--tail", paramLabel = "upper|lower", order = 1,
        description = "With lower, each year's lowest value. Default: upper.")
    private Tail tail = Tail.UPPER;

    @Option(names = "--year-start", paramLabel = "MONTH", order = 2,
        description = "The month in which a year starts, such as 10 or October. A year bears the number of that in "
            + "which it ends. Default: 1.")
    private Month yearStart = Month.JANUARY;

    @Option(names = "--days", paramLabel = "N", order = 3,
        description = "Take the peak of the means of N consecutive days. Default: ${DEFAULT-VALUE}.")
    private int days = 1;

    @Option(names = "--least-share", paramLabel = "S", order = 4,
        description = "Leave out years with less than this share of the table's usual days. Default: ${DEFAULT-VALUE}.")
    private Double leastShare = PeakOptions.USUAL_SHARE;

    @Option(names = "--time", paramLabel = "COLUMN", order = 15,
        description = "The column of dates. Default: the only one.")
    private Optional<String> time = Optional.empty();

    @Option(names = "--date-order", paramLabel = "ORDER", order = 16, description = "As in train.")
    private DateOrder dateOrder = DateOrder.AUTOMATIC;

    @Option(names = "--missing", paramLabel = "V", split = ",", order = 17,
        description = "Numbers or words for \"no value\", as in --missing=-99,Ice.")
    private List<String> missing = new ArrayList<>();

    @Mixin
    private ColumnFlags columns;

    @Mixin
    private CsvFlags form;

    @Override
    void run(Job job) {
        DataTable table = DataTable.open(job, data, form, columns.choice(), List.of());
        PeaksStep step = PeaksStep.prepare(new PeakOptions(time.map(name -> table.spelled(List.of(name)).get(0)),
            dateOrder, MissingCodes.numbers(missing), MissingCodes.words(missing), tail, yearStart, days, leastShare),
            table.choice(), table.columns());
        step.notes().forEach(job.console()::note);
        step.run(table.rows(), job.csv(output, step.layout()), job).forEach(job.console()::warn);
    }
}

package org.example.repdens.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

import org.example.repdens.core.steps.input.ColumnChoice;

import picocli.CommandLine.Option;

/** The flags that name the columns of DATA. */
final class ColumnFlags {
    @Option(names = "--group", paramLabel = "COLUMN", order = 10,
        description = "The column that names the groups; repeat it for several. Default: guessed.")
    private List<String> groups = new ArrayList<>();

    @Option(names = "--value", paramLabel = "COLUMN", order = 11,
        description = "The column with the measurement. Default: guessed.")
    private Optional<String> value = Optional.empty();

    @Option(names = "--count", paramLabel = "COLUMN", order = 12,
        description = "A column that says how often each row's value occurred.")
    private Optional<String> count = Optional.empty();

    @Option(names = "--censoring", paramLabel = "COLUMN", order = 12,
        description = "A column that holds < or > where the value is only a limit. <0.05 in the value column needs no "
            + "flag.")
    private Optional<String> censoring = Optional.empty();

    @Option(names = "--weight", paramLabel = "COLUMN", order = 12,
        description = "A column of survey weights. Only their ratios within a group matter.")
    private Optional<String> weight = Optional.empty();

    ColumnChoice choice() {
        return new ColumnChoice(groups, value, count, Optional.empty(), censoring, weight);
    }
}

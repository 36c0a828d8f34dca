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

    ColumnChoice choice() {
        return new ColumnChoice(groups, value, count, Optional.empty());
    }
}

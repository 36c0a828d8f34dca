package org.example.repdens.cli;

import java.util.ArrayList;
import java.util.List;

import org.example.repdens.core.steps.fit.FitOptions;
import org.example.repdens.core.steps.fit.Setting;
import picocli.CommandLine.Option;

/** Which rows a group's results are for. */
final class RowFlags {
    @Option(names = "--at", paramLabel = "COLUMN=CELL", order = 19,
        description = "Give all groups' results for rows with this covariate or time; repeat it for several. "
            + "Default: for rows like the group's own, at the table's latest time.")
    private List<String> at = new ArrayList<>();

    FitOptions addedTo(FitOptions options) {
        return options.withAt(at.stream().map(Setting::parse).toList());
    }
}

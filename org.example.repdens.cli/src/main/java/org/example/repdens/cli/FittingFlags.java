package org.example.repdens.cli;

import org.example.repdens.core.fitting.ComponentRule;
import org.example.repdens.core.fitting.Method;
import org.example.repdens.core.steps.fit.FitOptions;
import org.example.repdens.core.steps.input.ColumnChoice;
import org.example.repdens.core.steps.input.Outside;
import picocli.CommandLine.Option;

/** The settings that decide each group's fitted density. Their defaults and checks are the core's. */
final class FittingFlags {
    @Option(names = "--method", paramLabel = "METHOD", order = 20,
        description = {"predictive: the distribution of the group's next value, with all that is unknown of the group.",
            "map, blup: the one member that fits best, drawn towards the population; mle: without that.",
            "auto (default): predictive where the family allows it and all components are used, else map."})
    private Method method = FitOptions.defaults().method();

    @Option(names = "--components", paramLabel = "K|aic|all", order = 21,
        description = "How many of the family's shapes to use; aic chooses for each group. "
            + "Default: all for predictive and map in a family trained by likelihood, else aic.")
    private ComponentRule components = FitOptions.defaults().components();

    @Option(names = "--outside", paramLabel = "WHAT", order = 22,
        description = "For a value of DATA outside the family's range: clamp (default) moves it to the nearest end, "
            + "skip leaves it out, fail stops.")
    private Outside outside = FitOptions.defaults().outside();

    @Option(names = "--no-follow", order = 13,
        description = "Ignore the training's count, weight, censoring, status and up-to columns, unless you name them.")
    private boolean ownColumns;

    ColumnChoice following(ColumnChoice named) {
        return named.following(!ownColumns);
    }

    FitOptions options() {
        return FitOptions.defaults().withMethod(method).withComponents(components).withOutside(outside);
    }
}

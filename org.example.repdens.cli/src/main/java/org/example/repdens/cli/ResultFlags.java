package org.example.repdens.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

import org.example.repdens.core.data.Tail;
import org.example.repdens.core.steps.fit.Between;
import org.example.repdens.core.steps.fit.FitOptions;
import org.example.repdens.core.steps.fit.PeriodUnit;
import picocli.CommandLine.Option;

/** What a fit is asked of each group. The defaults and checks are the core's. */
final class ResultFlags {
    @Option(names = "--quantiles", paramLabel = "P", split = ",", order = 30,
        description = "For each P between 0 and 1, the level that this share of values stays below. "
            + "Default: 0.1,0.5,0.9.")
    private List<Double> quantiles = FitOptions.defaults().quantiles();

    @Option(names = "--return-periods", paramLabel = "T", split = ",", order = 31,
        description = "For each T, the level that one value in T exceeds: for yearly maxima, the T-year level. "
            + "Default: none.")
    private List<Double> returnPeriods = FitOptions.defaults().returnPeriods();

    @Option(names = "--tail", paramLabel = "upper|lower", order = 32,
        description = "With lower, return periods are of low values, such as droughts, and the levels are named low10. "
            + "Default: upper.")
    private Tail tail = FitOptions.defaults().tail();

    @Option(names = "--period-unit", paramLabel = "values|years", order = 32,
        description = "With years, each group's number of values a year comes from the time column. Default: values, "
            + "with a warning unless they are yearly.")
    private PeriodUnit unit = FitOptions.defaults().periodUnit();

    @Option(names = "--thresholds", paramLabel = "X", split = ",", order = 33,
        description = "For each X, the chance of a value above it. Default: none.")
    private List<Double> thresholds = FitOptions.defaults().thresholds();

    @Option(names = "--excess", paramLabel = "X", split = ",", order = 34,
        description = "For each X, the expected amount above it, counting zero where there is none: a shortage, or a "
            + "loss above a deductible. Default: none.")
    private List<Double> excess = new ArrayList<>();

    @Option(names = "--between", paramLabel = "A,B", order = 35,
        description = "The chance of a value above A and not above B. Each is a number, a column with each group's own "
            + "limit, or empty for no limit.")
    private Optional<Between> between = Optional.empty();

    @Option(names = "--total", paramLabel = "N", order = 36,
        description = "For each quantile, that of the sum of the group's next N values.")
    private Optional<Integer> total = Optional.empty();

    @Option(names = "--rank", paramLabel = "RESULT", order = 37,
        description = "Rank the groups by this result column, such as mean or q0.9. The highest has rank 1.")
    private Optional<String> rank = Optional.empty();

    @Option(names = "--level", paramLabel = "L", order = 38,
        description = "The confidence level of intervals and bands; 0 for none. Default: ${DEFAULT-VALUE}.")
    private Double level = FitOptions.defaults().level();

    FitOptions addedTo(FitOptions fitting) {
        FitOptions options = fitting.withQuantiles(quantiles).withReturnPeriods(returnPeriods).withTail(tail)
            .withPeriodUnit(unit).withThresholds(thresholds).withExcess(excess).withLevel(level);
        options = between.map(options::withBetween).orElse(options);
        options = total.map(options::withTotal).orElse(options);
        return rank.map(options::withRank).orElse(options);
    }
}

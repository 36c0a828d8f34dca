package org.example.repdens.core.steps.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;

import org.example.repdens.core.InputException;
import org.example.repdens.core.data.Tail;
import org.example.repdens.core.text.Words;

/**
 * What a fit is asked of each group beyond its mean and standard deviation, checked.
 *
 * @param tail whose values the return periods count
 * @param thresholds for each, the chance of a value above it
 * @param excessLevels for each, the expected amount above it
 * @param total how many of the next values are added up, for each of the quantiles
 * @param rankedBy the name of the result column by which the groups are ranked
 */
public record Questions(List<Double> quantiles, List<Double> returnPeriods, Tail tail, PeriodUnit unit,
    List<Double> thresholds,
    List<Double> excessLevels, Optional<Between> between, OptionalInt total, Optional<String> rankedBy) {

    public static final Questions USUAL = new Questions(List.of(0.1, 0.5, 0.9), List.of(), Tail.UPPER,
        PeriodUnit.AUTOMATIC, List.of(),
        List.of(), Optional.empty(), OptionalInt.empty(), Optional.empty());
    public static final int LARGEST_TOTAL = 100_000;

    private static final int MOST_LISTED = 1000;

    public Questions {
        quantiles = checked(quantiles, p -> p > 0 && p < 1, "quantiles",
            "A quantile's probability must be between 0 and 1, such as 0.95");
        returnPeriods = checked(returnPeriods, period -> period > 1 && period <= 1e12, "return periods",
            "A return period must be above 1 and at most 1000000000000, such as 30");
        thresholds = checked(thresholds, Double::isFinite, "thresholds", "A threshold must be a finite number");
        excessLevels = checked(excessLevels, Double::isFinite, "excesses",
            "The level of an excess must be a finite number");
        if (total.orElse(1) < 1 || total.orElse(1) > LARGEST_TOTAL) {
            throw new InputException("A total must be of 1 to " + Words.count(LARGEST_TOTAL, "value") + ", not "
                + total.getAsInt() + ".");
        }
    }

    private static List<Double> checked(List<Double> numbers, DoublePredicate valid, String name, String rule) {
        if (numbers.size() > MOST_LISTED) {
            throw new InputException("At most " + MOST_LISTED + " " + name + " can be asked for, not " + numbers.size()
                + ".");
        }
        for (double number : numbers) {
            if (!valid.test(number)) {
                throw new InputException(rule + ", not " + Words.exact(number) + ".");
            }
        }
        // Adding zero turns -0.0 into 0.0.
        return numbers.stream().map(number -> number + 0.0).distinct().toList();
    }

    Questions withLevels(List<Double> probabilities, List<Double> periods, Tail counted) {
        return new Questions(probabilities, periods, counted, unit, thresholds, excessLevels, between, total, rankedBy);
    }

    Questions withLimits(List<Double> values, List<Double> levels, Optional<Between> limits) {
        return new Questions(quantiles, returnPeriods, tail, unit, values, levels, limits, total, rankedBy);
    }

    Questions withTotalAndRank(OptionalInt count, Optional<String> column) {
        return new Questions(quantiles, returnPeriods, tail, unit, thresholds, excessLevels, between, count, column);
    }

    Questions withUnit(PeriodUnit counted) {
        return new Questions(quantiles, returnPeriods, tail, counted, thresholds, excessLevels, between, total,
            rankedBy);
    }

    /** Those that a group answers by itself, in the order of the summary's columns. */
    List<Question> list() {
        List<Question> all = new ArrayList<>(List.of(Moment.values()));
        quantiles.forEach(probability -> all.add(new Quantile(probability)));
        returnPeriods.forEach(period -> all.add(unit == PeriodUnit.YEARS ? new YearlyLevel(period, tail)
            : new ReturnLevel(period, tail)));
        thresholds.forEach(threshold -> all.add(new ChanceAbove(threshold)));
        excessLevels.forEach(level -> all.add(new Excess(level)));
        between.ifPresent(limits -> all.add(new ChanceBetween(limits)));
        total.ifPresent(count -> totalQuantiles().forEach(p -> all.add(new TotalQuantile(p, count))));
        return all;
    }

    private List<Double> totalQuantiles() {
        if (quantiles.isEmpty()) {
            throw new InputException("A total is given for each quantile. Ask for at least one, such as 0.95.");
        }
        for (double probability : quantiles) {
            if (probability < TotalQuantile.RAREST || probability > 1 - TotalQuantile.RAREST) {
                throw new InputException("The quantiles of a total must be from " + Words.exact(TotalQuantile.RAREST)
                    + " to " + Words.exact(1 - TotalQuantile.RAREST) + ", not " + Words.exact(probability) + ".");
            }
        }
        return quantiles;
    }

    /** The place in {@link #list()} of the result that the groups are ranked by. */
    OptionalInt ranked() {
        if (rankedBy.isEmpty()) {
            return OptionalInt.empty();
        }
        List<String> names = list().stream().map(question -> question.column().name()).toList();
        OptionalInt place = IntStream.range(0, names.size())
            .filter(at -> names.get(at).equalsIgnoreCase(rankedBy.get().strip())).findFirst();
        if (place.isEmpty()) {
            throw new InputException("The groups cannot be ranked by " + Words.quoted(rankedBy.get()) + ", which is "
                + "not among the results. Ask for that result too, or choose one of "
                + Words.shortened(String.join(", ", names), 300) + ".");
        }
        return place;
    }

    /** In the summary's order, with any rank last. Refuses questions that do not go together. */
    public List<ResultColumn> columns() {
        List<ResultColumn> columns = new ArrayList<>(list().stream().map(Question::column).toList());
        ranked().ifPresent(place -> columns.add(new ResultColumn("rank", "rank by " + columns.get(place).label(),
            ResultColumn.Kind.RANK, true)));
        return List.copyOf(columns);
    }
}

package org.example.repdens.core.steps.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;

import org.example.repdens.core.InputException;
import org.example.repdens.core.data.Tail;
import org.example.repdens.core.text.Words;

/**
 * What a fit is asked of each group beyond its mean and standard deviation, checked.
 *
 * @param tail whose values the return periods count
 * @param thresholds for each, the chance of a value above it
 */
public record Questions(List<Double> quantiles, List<Double> returnPeriods, Tail tail, List<Double> thresholds) {
    public static final Questions USUAL = new Questions(List.of(0.1, 0.5, 0.9), List.of(), Tail.UPPER, List.of());

    private static final int MOST_LISTED = 1000;

    public Questions {
        quantiles = checked(quantiles, p -> p > 0 && p < 1, "quantiles",
            "A quantile's probability must be between 0 and 1, such as 0.95");
        returnPeriods = checked(returnPeriods, period -> period > 1 && period <= 1e12, "return periods",
            "A return period must be above 1 and at most 1000000000000, such as 30");
        thresholds = checked(thresholds, Double::isFinite, "thresholds", "A threshold must be a finite number");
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

    /** In the order of the summary's columns. */
    List<Question> list() {
        List<Question> all = new ArrayList<>(List.of(Moment.values()));
        quantiles.forEach(probability -> all.add(new Quantile(probability)));
        returnPeriods.forEach(period -> all.add(new ReturnLevel(period, tail)));
        thresholds.forEach(threshold -> all.add(new ChanceAbove(threshold)));
        return all;
    }

    /** In the summary's order. */
    public List<ResultColumn> columns() {
        return list().stream().map(Question::column).toList();
    }
}

package org.example.repdens.core.steps.fit;

import java.util.List;
import java.util.function.DoublePredicate;

import org.example.repdens.core.InputException;
import org.example.repdens.core.fitting.ComponentRule;
import org.example.repdens.core.fitting.Fitting;
import org.example.repdens.core.fitting.Method;
import org.example.repdens.core.steps.input.Outside;
import org.example.repdens.core.text.Words;

/**
 * The settings of a {@link FitStep}, checked.
 *
 * @param level of the intervals and bands; zero for none
 */
public record FitOptions(Method method, ComponentRule components, List<Double> quantiles, List<Double> returnPeriods,
    double level, Outside outside) {

    private static final int MOST_LISTED = 1000;

    public FitOptions {
        quantiles = checked(quantiles, p -> p > 0 && p < 1, "quantiles",
            "A quantile's probability must be between 0 and 1, such as 0.95");
        returnPeriods = checked(returnPeriods, period -> period > 1 && period <= 1e12, "return periods",
            "A return period must be above 1 and at most 1000000000000, such as 30");
        if (!(level >= 0 && level < 1)) {
            throw new InputException("The level of the intervals must be below 1, such as 0.9, or 0 for none, not "
                + Words.exact(level) + ".");
        }
    }

    public static FitOptions defaults() {
        return new FitOptions(Fitting.DEFAULT_METHOD, ComponentRule.AUTOMATIC, List.of(0.1, 0.5, 0.9), List.of(), 0.9,
            Outside.CLAMP);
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
        return numbers.stream().distinct().toList();
    }

    public FitOptions withMethod(Method newMethod) {
        return new FitOptions(newMethod, components, quantiles, returnPeriods, level, outside);
    }

    public FitOptions withComponents(ComponentRule rule) {
        return new FitOptions(method, rule, quantiles, returnPeriods, level, outside);
    }

    public FitOptions withQuantiles(List<Double> probabilities) {
        return new FitOptions(method, components, probabilities, returnPeriods, level, outside);
    }

    public FitOptions withReturnPeriods(List<Double> periods) {
        return new FitOptions(method, components, quantiles, periods, level, outside);
    }

    public FitOptions withLevel(double newLevel) {
        return new FitOptions(method, components, quantiles, returnPeriods, newLevel, outside);
    }

    public FitOptions withOutside(Outside policy) {
        return new FitOptions(method, components, quantiles, returnPeriods, level, policy);
    }

    public boolean hasIntervals() {
        return level > 0;
    }
}

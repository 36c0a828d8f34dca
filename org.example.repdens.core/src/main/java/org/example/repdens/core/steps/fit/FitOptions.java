package org.example.repdens.core.steps.fit;

import java.util.List;
import java.util.function.DoublePredicate;

import org.example.repdens.core.InputException;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.fitting.ComponentRule;
import org.example.repdens.core.fitting.Fitting;
import org.example.repdens.core.fitting.Method;
import org.example.repdens.core.steps.input.Outside;
import org.example.repdens.core.text.Words;

/**
 * The settings of a {@link FitStep}, checked.
 *
 * @param thresholds for each, the summary has the chance of a value above it
 * @param level of the intervals and bands; zero for none
 * @param technicalColumns whether the summary says how each group was fitted: method, likelihood and parameters
 * @param valuesKept whether the fitted densities hold the groups' values, or only an {@link Outline} of each estimate
 */
public record FitOptions(Method method, ComponentRule components, List<Double> quantiles, List<Double> returnPeriods,
    List<Double> thresholds, double level, Outside outside, boolean technicalColumns, boolean valuesKept) {

    private static final int MOST_LISTED = 1000;

    public FitOptions {
        quantiles = checked(quantiles, p -> p > 0 && p < 1, "quantiles",
            "A quantile's probability must be between 0 and 1, such as 0.95");
        returnPeriods = checked(returnPeriods, period -> period > 1 && period <= 1e12, "return periods",
            "A return period must be above 1 and at most 1000000000000, such as 30");
        thresholds = checked(thresholds, Double::isFinite, "thresholds", "A threshold must be a finite number");
        if (!(level >= 0 && level < 1)) {
            throw new InputException("The level of the intervals must be below 1, such as 0.9, or 0 for none, not "
                + Words.exact(level) + ".");
        }
    }

    public static FitOptions defaults() {
        return new FitOptions(Method.AUTOMATIC, ComponentRule.AUTOMATIC, List.of(0.1, 0.5, 0.9), List.of(), List.of(),
            0.9, Outside.CLAMP, true, true);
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

    public FitOptions withMethod(Method newMethod) {
        return withFitting(newMethod, components, outside);
    }

    public FitOptions withComponents(ComponentRule rule) {
        return withFitting(method, rule, outside);
    }

    public FitOptions withOutside(Outside policy) {
        return withFitting(method, components, policy);
    }

    private FitOptions withFitting(Method newMethod, ComponentRule rule, Outside policy) {
        return new FitOptions(newMethod, rule, quantiles, returnPeriods, thresholds, level, policy, technicalColumns,
            valuesKept);
    }

    public FitOptions withQuantiles(List<Double> probabilities) {
        return withEstimates(probabilities, returnPeriods, thresholds, level);
    }

    public FitOptions withReturnPeriods(List<Double> periods) {
        return withEstimates(quantiles, periods, thresholds, level);
    }

    public FitOptions withThresholds(List<Double> values) {
        return withEstimates(quantiles, returnPeriods, values, level);
    }

    public FitOptions withLevel(double newLevel) {
        return withEstimates(quantiles, returnPeriods, thresholds, newLevel);
    }

    private FitOptions withEstimates(List<Double> probabilities, List<Double> periods, List<Double> values,
        double newLevel) {
        return new FitOptions(method, components, probabilities, periods, values, newLevel, outside, technicalColumns,
            valuesKept);
    }

    public FitOptions withTechnicalColumns(boolean shown) {
        return withContents(shown, valuesKept);
    }

    public FitOptions withValuesKept(boolean kept) {
        return withContents(technicalColumns, kept);
    }

    private FitOptions withContents(boolean technical, boolean values) {
        return new FitOptions(method, components, quantiles, returnPeriods, thresholds, level, outside, technical,
            values);
    }

    public boolean hasIntervals() {
        return level > 0;
    }

    /** How many quantiles, return levels and chances each group gets. */
    public int estimates() {
        return quantiles.size() + returnPeriods.size() + thresholds.size();
    }

    Fitting fitting(DensityFamily family) {
        return Fitting.of(family).withMethod(method).withComponents(components);
    }
}

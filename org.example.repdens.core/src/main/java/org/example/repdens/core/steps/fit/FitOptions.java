package org.example.repdens.core.steps.fit;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

import org.example.repdens.core.InputException;
import org.example.repdens.core.data.Tail;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.fitting.ComponentRule;
import org.example.repdens.core.fitting.Fitting;
import org.example.repdens.core.fitting.Method;
import org.example.repdens.core.steps.input.Outside;
import org.example.repdens.core.text.Words;

/**
 * The settings of a {@link FitStep}, checked.
 *
 * @param at what is set of the rows that the results are for; in all else they are like the group's own
 * @param level of the intervals and bands; zero for none
 * @param technicalColumns whether the summary says how each group was fitted: method, likelihood and parameters
 * @param valuesKept whether the fitted densities hold the groups' values, or only an {@link Outline} of each estimate
 */
public record FitOptions(Method method, ComponentRule components, Questions questions, List<Setting> at, double level,
    Outside outside, boolean technicalColumns, boolean valuesKept) {

    public FitOptions {
        at = List.copyOf(at);
        if (!(level >= 0 && level < 1)) {
            throw new InputException("The level of the intervals must be below 1, such as 0.9, or 0 for none, not "
                + Words.exact(level) + ".");
        }
    }

    public static FitOptions defaults() {
        return new FitOptions(Method.AUTOMATIC, ComponentRule.AUTOMATIC, Questions.USUAL, List.of(), 0.9,
            Outside.CLAMP, true, true);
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
        return new FitOptions(newMethod, rule, questions, at, level, policy, technicalColumns, valuesKept);
    }

    private FitOptions with(Questions asked) {
        return new FitOptions(method, components, asked, at, level, outside, technicalColumns, valuesKept);
    }

    public FitOptions withQuantiles(List<Double> probabilities) {
        return with(questions.withLevels(probabilities, returnPeriods(), tail()));
    }

    public FitOptions withReturnPeriods(List<Double> periods) {
        return with(questions.withLevels(quantiles(), periods, tail()));
    }

    public FitOptions withTail(Tail counted) {
        return with(questions.withLevels(quantiles(), returnPeriods(), counted));
    }

    public FitOptions withPeriodUnit(PeriodUnit unit) {
        return with(questions.withUnit(unit));
    }

    public FitOptions withThresholds(List<Double> values) {
        return with(questions.withLimits(values, questions.excessLevels(), questions.between()));
    }

    public FitOptions withExcess(List<Double> levels) {
        return with(questions.withLimits(thresholds(), levels, questions.between()));
    }

    public FitOptions withBetween(Between limits) {
        return with(questions.withLimits(thresholds(), questions.excessLevels(), Optional.of(limits)));
    }

    public FitOptions withTotal(int count) {
        return with(questions.withTotalAndRank(OptionalInt.of(count), questions.rankedBy()));
    }

    public FitOptions withRank(String column) {
        return with(questions.withTotalAndRank(questions.total(), Optional.of(column)));
    }

    public FitOptions withAt(List<Setting> settings) {
        return new FitOptions(method, components, questions, settings, level, outside, technicalColumns, valuesKept);
    }

    public FitOptions withLevel(double newLevel) {
        return new FitOptions(method, components, questions, at, newLevel, outside, technicalColumns, valuesKept);
    }

    public FitOptions withTechnicalColumns(boolean shown) {
        return withContents(shown, valuesKept);
    }

    public FitOptions withValuesKept(boolean kept) {
        return withContents(technicalColumns, kept);
    }

    private FitOptions withContents(boolean technical, boolean values) {
        return new FitOptions(method, components, questions, at, level, outside, technical, values);
    }

    public List<Double> quantiles() {
        return questions.quantiles();
    }

    public List<Double> returnPeriods() {
        return questions.returnPeriods();
    }

    public Tail tail() {
        return questions.tail();
    }

    public PeriodUnit periodUnit() {
        return questions.unit();
    }

    public List<Double> thresholds() {
        return questions.thresholds();
    }

    public boolean hasIntervals() {
        return level > 0;
    }

    Fitting fitting(DensityFamily family) {
        return Fitting.of(family).withMethod(method).withComponents(components);
    }
}

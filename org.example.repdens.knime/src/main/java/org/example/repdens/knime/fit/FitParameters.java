package org.example.repdens.knime.fit;

import java.util.Optional;

import org.example.repdens.core.fitting.ComponentRule;
import org.example.repdens.core.fitting.Method;
import org.example.repdens.core.steps.fit.FitOptions;
import org.example.repdens.core.steps.input.ColumnChoice;
import org.example.repdens.core.steps.input.Outside;
import org.example.repdens.knime.adapter.Models;
import org.example.repdens.knime.settings.ColumnParameters;
import org.example.repdens.knime.settings.TableColumns;
import org.knime.core.node.InvalidSettingsException;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.text.TextInputWidget;

/** The Fit node's dialog. */
@LoadDefaultsForAbsentFields
final class FitParameters extends ColumnParameters {
    private static final String QUANTILES_EXAMPLE = "0.5, 0.95";
    private static final String PERIODS_EXAMPLE = "10, 30, 100";

    @Section(title = "Results")
    interface ResultsSection { }

    @Section(title = "Fitting")
    @Advanced
    @After(ResultsSection.class)
    interface FittingSection { }

    enum MethodChoice {
        @Label(value = "MAP", description = "Maximum a posteriori. Draws a group towards the population, the more the "
            + "fewer values it has. Choose this unless the Evaluation node favours another.")
        MAP,
        @Label(value = "BLUP", description = "Best linear unbiased prediction. Draws groups towards the population "
            + "too, through their moments; the paper's alternative to MAP.")
        BLUP,
        @Label(value = "MLE", description = "Maximum likelihood. The group's own values alone decide, so it is only "
            + "for large groups.")
        MLE
    }

    enum ComponentsChoice {
        @Label(value = "Automatic", description = "All for MAP in a family trained by likelihood, otherwise by AIC.")
        AUTOMATIC,
        @Label(value = "By AIC", description = "As many as each group's values justify, by Akaike's criterion, as in "
            + "the paper.")
        AIC,
        @Label(value = "All", description = "All that the family has. With MLE, only for very large groups.")
        ALL,
        @Label(value = "Fixed", description = "The same number for every group, which makes their parameters "
            + "comparable.")
        FIXED
    }

    enum OutsideChoice {
        @Label(value = "Move to the nearest end", description = "It counts as the lowest or highest possible value.")
        CLAMP,
        @Label(value = "Leave out", description = "For values that you take to be mistakes.")
        SKIP,
        @Label(value = "Fail", description = "The node stops, and names the value.")
        FAIL
    }

    interface ComponentsReference extends ParameterReference<ComponentsChoice> { }

    static final class IsFixed implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer settings) {
            return settings.getEnum(ComponentsReference.class).isOneOf(ComponentsChoice.FIXED);
        }
    }

    @Widget(title = COUNT_TITLE, description = COUNT_HELP)
    @ChoicesProvider(TableColumns.Numeric.class)
    Optional<String> count = Optional.empty();

    @Widget(title = "Quantiles", description = "Probabilities between 0 and 1, with a decimal point, separated by "
        + "commas. 0.9 gives the value that nine in ten of a group's values stay below.")
    @TextInputWidget(placeholder = "For example " + QUANTILES_EXAMPLE)
    @Layout(ResultsSection.class)
    String quantiles = NumberList.format(FitOptions.defaults().quantiles());

    @Widget(title = "Return periods", description = "Numbers above 1, separated by commas. 30 gives the level that "
        + "one value in 30 exceeds: with yearly maxima, the 30-year level.")
    @TextInputWidget(placeholder = "For example " + PERIODS_EXAMPLE)
    @Layout(ResultsSection.class)
    String returnPeriods = NumberList.format(FitOptions.defaults().returnPeriods());

    @Widget(title = "Output the curves", description = "Fills the second table with each group's density at every "
        + "point of the grid, some hundreds of rows a group. Switch it off for many thousands of groups; the view "
        + "and the Predictor do not need it.")
    @Layout(ResultsSection.class)
    boolean curves = true;

    @Widget(title = "Level of the intervals", advanced = true, description = "How often an interval should hold the "
        + "true quantile, return level or density: 0.9 for nine times in ten. 0 gives no intervals, and is quicker.")
    @Layout(ResultsSection.class)
    double level = FitOptions.defaults().level();

    @Widget(title = "Method", description = "How each group's density is chosen from the family.")
    @ValueSwitchWidget
    @Layout(FittingSection.class)
    MethodChoice method = MethodChoice.valueOf(FitOptions.defaults().method().name());

    @Widget(title = "Components", description = "How many of the family's ways of differing a fit may use.")
    @ValueSwitchWidget
    @ValueReference(ComponentsReference.class)
    @Layout(FittingSection.class)
    ComponentsChoice components = ComponentsChoice.AUTOMATIC;

    @Widget(title = "Number of components", description = "How many, when the number is fixed.")
    @Effect(predicate = IsFixed.class, type = EffectType.SHOW)
    @Layout(FittingSection.class)
    int componentCount = 2;

    @Widget(title = "A value outside the family's range", description = "Unless the node fails, such values are "
        + "counted in the column n_outside and in a warning.")
    @Layout(FittingSection.class)
    OutsideChoice outside = OutsideChoice.valueOf(FitOptions.defaults().outside().name());

    @Override
    public void validate() throws InvalidSettingsException {
        Models.check(this::options);
        Models.check(this::columns);
    }

    FitOptions options() {
        ComponentRule rule = components == ComponentsChoice.FIXED ? ComponentRule.fixed(componentCount)
            : ComponentRule.Adaptive.valueOf(components.name());
        return FitOptions.defaults().withMethod(Method.valueOf(method.name())).withComponents(rule)
            .withQuantiles(NumberList.parse(quantiles, "quantiles", QUANTILES_EXAMPLE))
            .withReturnPeriods(NumberList.parse(returnPeriods, "return periods", PERIODS_EXAMPLE))
            .withLevel(level).withOutside(Outside.valueOf(outside.name()));
    }

    ColumnChoice columns() {
        return countedBy(count);
    }
}

package org.example.repdens.knime.fit;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

import org.example.repdens.core.InputException;
import org.example.repdens.core.fitting.ComponentRule;
import org.example.repdens.core.fitting.Method;
import org.example.repdens.core.steps.fit.Between;
import org.example.repdens.core.steps.fit.FitOptions;
import org.example.repdens.core.steps.fit.Limit;
import org.example.repdens.core.steps.fit.Setting;
import org.example.repdens.core.steps.input.ColumnChoice;
import org.example.repdens.core.steps.input.Outside;
import org.example.repdens.knime.adapter.Models;
import org.example.repdens.knime.settings.FollowingParameters;
import org.example.repdens.knime.settings.Limits;
import org.example.repdens.knime.settings.NumberList;
import org.example.repdens.knime.settings.TableColumns;
import org.example.repdens.knime.settings.TailChoice;
import org.example.repdens.knime.settings.TenValues;
import org.example.repdens.knime.settings.UnitChoice;
import org.knime.core.node.InvalidSettingsException;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.DefaultProvider;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.migration.Migration;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.OptionalWidget;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;
import org.knime.node.parameters.widget.text.TextInputWidget;

/** The Fit node's dialog. */
@LoadDefaultsForAbsentFields
final class FitParameters extends FollowingParameters {
    private static final NumberList EXCESS = new NumberList("levels of the excess", NumberList.THRESHOLDS_EXAMPLE);
    private static final NumberList LIMIT = new NumberList("limits", "14.5");
    /** A semicolon that no further setting follows is part of a category's name. */
    private static final Pattern BETWEEN_SETTINGS = Pattern.compile(";(?=[^;]*=|\\s*$)");

    @Section(title = "Results")
    interface ResultsSection { }

    @Section(title = "More questions")
    @Advanced
    @After(ResultsSection.class)
    interface QuestionsSection { }

    @Section(title = "Fitting")
    @Advanced
    @After(QuestionsSection.class)
    interface FittingSection { }

    enum BetweenChoice {
        @Label(value = "Not asked", description = "The summary has no such column.")
        OFF,
        @Label(value = "Same limits for all", description = "You type the limits.")
        NUMBERS,
        @Label(value = "Each group's own", description = "The limits are columns of the table.")
        COLUMNS
    }

    enum MethodChoice {
        @Label(value = "Automatic", description = "Predictive where the family allows it and all components are used, "
            + "else MAP.")
        AUTOMATIC,
        @Label(value = "Predictive", description = "The distribution of the group's next value, allowing for all that "
            + "is unknown about the group. Its 100-year level is passed about once a century, even after a short "
            + "record. It needs a family trained by likelihood.")
        PREDICTIVE,
        @Label(value = "MAP", description = "Maximum a posteriori: the single most probable density. It is drawn "
            + "towards the population, the more the fewer values the group has.")
        MAP,
        @Label(value = "BLUP", description = "Best linear unbiased prediction. Draws groups towards the population "
            + "too, through their averages. It takes no censored values.")
        BLUP,
        @Label(value = "MLE", description = "Maximum likelihood. The group's own values alone decide, so it is only "
            + "for large groups.")
        MLE
    }

    enum ComponentsChoice {
        @Label(value = "Automatic", description = "All in a family trained by likelihood, except for BLUP and MLE; "
            + "otherwise by AIC.")
        AUTOMATIC,
        @Label(value = "By AIC", description = "As many as each group's values justify, by Akaike's criterion.")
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

    /** Nodes that were saved before the setting existed had these columns. */
    static final class Kept implements DefaultProvider<Boolean> {
        @Override
        public Boolean getDefault() {
            return true;
        }
    }

    static final class HasPicture implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer settings) {
            return settings.getConstant(input -> input.getOutPortTypes().length > FitNodeFactory.PICTURE);
        }
    }

    interface BetweenReference extends ParameterReference<BetweenChoice> { }

    static final class HasLimitNumbers implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer settings) {
            return settings.getEnum(BetweenReference.class).isOneOf(BetweenChoice.NUMBERS);
        }
    }

    static final class HasLimitColumns implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer settings) {
            return settings.getEnum(BetweenReference.class).isOneOf(BetweenChoice.COLUMNS);
        }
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

    @Widget(title = WEIGHT_TITLE, advanced = true, description = WEIGHT_HELP)
    @ChoicesProvider(TableColumns.Numeric.class)
    Optional<String> weight = Optional.empty();

    @Widget(title = "Quantiles", description = "Probabilities between 0 and 1, with a decimal point, separated by "
        + "commas. 0.9 gives the value that nine in ten of a group's values stay below.")
    @TextInputWidget(placeholder = "For example " + NumberList.QUANTILES_EXAMPLE,
        patternValidation = NumberList.Syntax.class)
    @Layout(ResultsSection.class)
    String quantiles = NumberList.format(FitOptions.defaults().quantiles());

    @Widget(title = "Return periods", description = "Numbers above 1, separated by commas. 30 gives the level that "
        + "one value in 30 exceeds: with yearly maxima, the 30-year level.")
    @TextInputWidget(placeholder = "For example " + NumberList.PERIODS_EXAMPLE,
        patternValidation = NumberList.Syntax.class)
    @Layout(ResultsSection.class)
    String returnPeriods = NumberList.format(FitOptions.defaults().returnPeriods());

    @Widget(title = UnitChoice.TITLE, advanced = true, description = UnitChoice.HELP)
    @ValueSwitchWidget
    @Layout(ResultsSection.class)
    UnitChoice periodUnit = UnitChoice.AUTOMATIC;

    @Widget(title = TailChoice.TITLE, advanced = true, description = "Those that the return periods count. With low "
        + "values, 30 gives the column low30: the level that one value in 30 falls to, or below.")
    @ValueSwitchWidget
    @Layout(ResultsSection.class)
    TailChoice tail = TailChoice.UPPER;

    @Widget(title = "Group in the picture", description = "For the picture port: a group's name as the view shows it. "
        + "Left empty, it is the first.")
    @TextInputWidget(placeholder = "The first group")
    @Effect(predicate = HasPicture.class, type = EffectType.SHOW)
    @Layout(ResultsSection.class)
    String picturedGroup = "";

    @Widget(title = "Output the curves", description = "Fills the second table with each group's density at some "
        + "hundreds of points. Switch it off for many thousands of groups; the view and the other nodes do not need "
        + "it.")
    @Layout(ResultsSection.class)
    boolean curves = true;

    @Widget(title = "Level of the intervals", advanced = true, description = "How often an interval should hold the "
        + "true result: 0.9 for nine times in ten. 0 gives no intervals, and is quicker.")
    @NumberInputWidget(minValidation = IsNonNegativeValidation.class, maxValidation = Limits.BelowOne.class)
    @Layout(ResultsSection.class)
    double level = FitOptions.defaults().level();

    @Widget(title = "Output the technical columns", advanced = true, description = "Adds each group's parameters "
        + "(its position along each component) and the figures of the fit to the summary.")
    @Migration(Kept.class)
    @Layout(ResultsSection.class)
    boolean technicalColumns;

    @Widget(title = "Keep the values in the view and the port", advanced = true, description = "Switch it off before "
        + "you share the view in a data app, or the fitted densities as a file, if the single values are "
        + "confidential. The estimates stay, and that of a very small group still says much about its values.")
    @Layout(ResultsSection.class)
    boolean keepValues = true;

    @Widget(title = "How likely is a value above these thresholds?", description = "Values, such as a legal limit, "
        + "separated by commas. Each gives a column with the chance of a value above it.")
    @TextInputWidget(placeholder = "For example " + NumberList.THRESHOLDS_EXAMPLE,
        patternValidation = NumberList.Syntax.class)
    @Layout(QuestionsSection.class)
    String thresholds = "";

    @Widget(title = "How much is expected above these levels?", description = "Values, such as a stock or a "
        + "deductible, separated by commas. Each gives a column with the expected excess: the mean amount above it, "
        + "counting zero where there is none.")
    @TextInputWidget(placeholder = "For example " + NumberList.THRESHOLDS_EXAMPLE,
        patternValidation = NumberList.Syntax.class)
    @Layout(QuestionsSection.class)
    String excess = "";

    @Widget(title = "How likely is a value between two limits?", description = "Gives the column between: the chance "
        + "of a value above the lower limit and not above the upper one, such as the share within specification.")
    @ValueReference(BetweenReference.class)
    @Layout(QuestionsSection.class)
    BetweenChoice between = BetweenChoice.OFF;

    @Widget(title = "Lower limit", description = "A value that equals it is not between the limits.")
    @TextInputWidget(placeholder = "No limit", patternValidation = NumberList.Syntax.class)
    @Effect(predicate = HasLimitNumbers.class, type = EffectType.SHOW)
    @Layout(QuestionsSection.class)
    String lowerLimit = "";

    @Widget(title = "Upper limit", description = "A value that equals it is between the limits.")
    @TextInputWidget(placeholder = "No limit", patternValidation = NumberList.Syntax.class)
    @Effect(predicate = HasLimitNumbers.class, type = EffectType.SHOW)
    @Layout(QuestionsSection.class)
    String upperLimit = "";

    @Widget(title = "Lower limit column", description = "It needs the group's limit in at least one of its rows. "
        + "Switched off, there is no lower limit.")
    @ChoicesProvider(TableColumns.Numeric.class)
    @Effect(predicate = HasLimitColumns.class, type = EffectType.SHOW)
    @Layout(QuestionsSection.class)
    Optional<String> lowerLimitColumn = Optional.empty();

    @Widget(title = "Upper limit column", description = "As for the lower limit.")
    @ChoicesProvider(TableColumns.Numeric.class)
    @Effect(predicate = HasLimitColumns.class, type = EffectType.SHOW)
    @Layout(QuestionsSection.class)
    Optional<String> upperLimitColumn = Optional.empty();

    @Widget(title = "What will so many next values add up to?", description = "Gives each quantile for the total of "
        + "the group's next values too, such as the demand over a lead time. It takes far longer than the other "
        + "results.")
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class, maxValidation = Limits.LargestTotal.class)
    @OptionalWidget(defaultProvider = TenValues.class)
    @Layout(QuestionsSection.class)
    Optional<Integer> total = Optional.empty();

    @Widget(title = "How do the groups rank by this result?", description = "The name of a column of the summary. "
        + "The highest group has rank 1, and the rank's interval says how sure that is.")
    @TextInputWidget(placeholder = "For example mean or q0.9")
    @Layout(QuestionsSection.class)
    String rank = "";

    @Widget(title = "What if all groups had these covariates, or this time?", description = "Compares the groups on "
        + "equal terms. Write the time column or a covariate that varies within groups, an equals sign and its value, "
        + "with semicolons between several. "
        + "All results, the view and the Sampler's draws are then for such rows. What you do not set is as in each "
        + "group's own rows, at the table's latest time.")
    @TextInputWidget(placeholder = "For example mode=sea; date=2024-07-15")
    @Layout(QuestionsSection.class)
    String at = "";

    @Widget(title = "Method", description = "How each group's density is chosen from the family.")
    @Layout(FittingSection.class)
    MethodChoice method = MethodChoice.valueOf(FitOptions.defaults().method().name());

    @Widget(title = "Components", description = "How many of the family's ways of differing a fit may use.")
    @ValueSwitchWidget
    @ValueReference(ComponentsReference.class)
    @Layout(FittingSection.class)
    ComponentsChoice components = ComponentsChoice.AUTOMATIC;

    @Widget(title = "Number of components", description = "How many, when the number is fixed.")
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class, maxValidation = Limits.MostComponents.class)
    @Effect(predicate = IsFixed.class, type = EffectType.SHOW)
    @Layout(FittingSection.class)
    int componentCount = 2;

    @Widget(title = "If a value is beyond the family's bounds", description = "Unless the node fails, such values "
        + "are counted in the status and in a warning.")
    @Layout(FittingSection.class)
    OutsideChoice outside = OutsideChoice.valueOf(FitOptions.defaults().outside().name());

    @Override
    public void validate() throws InvalidSettingsException {
        Models.check(() -> options().questions().columns());
        Models.check(this::columns);
    }

    FitOptions options() {
        ComponentRule rule = components == ComponentsChoice.FIXED ? ComponentRule.fixed(componentCount)
            : ComponentRule.Adaptive.valueOf(components.name());
        FitOptions options = FitOptions.defaults().withMethod(Method.valueOf(method.name())).withComponents(rule)
            .withQuantiles(NumberList.QUANTILES.parseLeniently(quantiles))
            .withReturnPeriods(NumberList.PERIODS.parseLeniently(returnPeriods))
            .withThresholds(NumberList.THRESHOLDS.parse(thresholds)).withLevel(level)
            .withOutside(Outside.valueOf(outside.name()))
            .withTechnicalColumns(technicalColumns).withValuesKept(keepValues).withTail(tail.tail())
            .withPeriodUnit(periodUnit.unit()).withExcess(EXCESS.parse(excess)).withAt(chosenRows());
        options = limits().map(options::withBetween).orElse(options);
        options = total.map(options::withTotal).orElse(options);
        return rank == null || rank.isBlank() ? options : options.withRank(rank);
    }

    private List<Setting> chosenRows() {
        return named(at).stream().flatMap(BETWEEN_SETTINGS::splitAsStream).map(String::strip)
            .filter(item -> !item.isEmpty()).map(item -> Setting.parse(item.replaceFirst("\\s*=\\s*", "="))).toList();
    }

    private Optional<Between> limits() {
        return switch (between) {
            case OFF -> Optional.empty();
            case NUMBERS -> Optional.of(new Between(typed(lowerLimit), typed(upperLimit)));
            case COLUMNS -> Optional.of(new Between(chosen(lowerLimitColumn, "lower limit"),
                chosen(upperLimitColumn, "upper limit")));
        };
    }

    private static Limit typed(String text) {
        List<Double> numbers = LIMIT.parse(text);
        if (numbers.size() > 1) {
            throw new InputException("A limit is one number, not \"" + text + "\".");
        }
        return numbers.isEmpty() ? Limit.NONE : new Limit.Fixed(numbers.get(0));
    }

    private static Limit chosen(Optional<String> column, String role) {
        return ticked(column, role).<Limit>map(Limit.InColumn::new).orElse(Limit.NONE);
    }

    /** A quantile with a decimal comma needs no warning: it is refused, since one of its parts is a whole number. */
    List<String> doubts() {
        return NumberList.PERIODS.doubt(returnPeriods).stream().toList();
    }

    ColumnChoice columns() {
        return observed(count, weight);
    }
}

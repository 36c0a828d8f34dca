package org.example.repdens.knime.evaluation;

import java.util.Optional;
import java.util.OptionalInt;

import org.example.repdens.core.evaluation.EvaluationOptions;
import org.example.repdens.core.evaluation.SplitRule;
import org.example.repdens.core.family.TrainingMethod;
import org.example.repdens.core.steps.input.ColumnChoice;
import org.example.repdens.core.training.Training;
import org.example.repdens.knime.adapter.Models;
import org.example.repdens.knime.settings.BandwidthGuess;
import org.example.repdens.knime.settings.LearningParameters;
import org.example.repdens.knime.settings.Limits;
import org.example.repdens.knime.settings.TableColumns;
import org.example.repdens.knime.settings.TailChoice;
import org.knime.core.node.InvalidSettingsException;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.NodeParametersInput;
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
import org.knime.node.parameters.widget.OptionalWidget;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveDoubleValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;

/** The Evaluation node's dialog. */
@LoadDefaultsForAbsentFields
final class EvaluationParameters extends LearningParameters {
    @Section(title = "Testing")
    @Advanced
    @After(DetailSection.class)
    interface TestingSection { }

    enum Way {
        @Label(value = LIKELIHOOD_LABEL, description = LIKELIHOOD_HELP)
        LIKELIHOOD,
        @Label(value = KDE_LABEL, description = KDE_HELP)
        KDE,
        @Label(value = LOGSPLINE_LABEL, description = LOGSPLINE_HELP)
        LOGSPLINE
    }

    enum SplitChoice {
        @Label(value = "Automatic", description = "By time with a time column. Otherwise by size if that gives enough "
            + "groups of each kind, else at random.")
        AUTOMATIC,
        @Label(value = "By size", description = "Large groups train, and smaller ones with more than five values are "
            + "tested. For groups of uneven size.")
        SIZE,
        @Label(value = "At random", description = "Up to half of the groups train, and the others are cut short and "
            + "tested. For groups of about the same size.")
        RANDOM,
        @Label(value = "By time", description = "The earlier values train, and the latest fifth are tested.")
        TIME
    }

    interface WayReference extends ParameterReference<Way> { }

    interface SplitReference extends ParameterReference<SplitChoice> { }

    static final class IsKde implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer settings) {
            return settings.getEnum(WayReference.class).isOneOf(Way.KDE);
        }
    }

    static final class KeepsAllValues implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer settings) {
            return settings.getEnum(SplitReference.class).isOneOf(SplitChoice.SIZE, SplitChoice.TIME);
        }
    }

    /** KNIME would start the ticked field at 0, which tests something else: groups without values. */
    static final class FewValues implements OptionalWidget.DefaultValueProvider<Integer> {
        @Override
        public void init(StateProviderInitializer initializer) {
            initializer.computeBeforeOpenDialog();
        }

        @Override
        public Integer computeState(NodeParametersInput input) {
            return 3;
        }
    }

    @Widget(title = COUNT_TITLE, description = COUNT_HELP)
    @ChoicesProvider(TableColumns.Numeric.class)
    Optional<String> count = Optional.empty();

    @Widget(title = WEIGHT_TITLE, advanced = true, description = WEIGHT_HELP)
    @ChoicesProvider(TableColumns.Numeric.class)
    Optional<String> weight = Optional.empty();

    @Widget(title = METHOD_TITLE, description = "The training behind the estimators that learn from all groups. With "
        + "likelihood, the published method is compared too, and the other way round.")
    @ValueReference(WayReference.class)
    @Layout(TrainingSection.class)
    Way method = Way.valueOf(Training.defaults().method().name());

    @Widget(title = MIN_SIZE_TITLE, description = "In a split by size, groups with at least this many values train, "
        + "and the others are tested.")
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
    @Layout(TrainingSection.class)
    int minSize = Training.defaults().minSize();

    @Widget(title = BANDWIDTH_TITLE, description = BANDWIDTH_HELP)
    @OptionalWidget(defaultProvider = BandwidthGuess.class)
    @NumberInputWidget(minValidation = IsPositiveDoubleValidation.class)
    @Effect(predicate = IsKde.class, type = EffectType.SHOW)
    @Layout(TrainingSection.class)
    Optional<Double> bandwidth = Optional.empty();

    @Widget(title = "Split", description = "Which groups train and which are tested.")
    @ValueSwitchWidget
    @ValueReference(SplitReference.class)
    @Layout(TestingSection.class)
    SplitChoice split = SplitChoice.valueOf(EvaluationOptions.defaults().split().name());

    @Widget(title = "Number of values in a tested group", description = "For a random split. Choose the size of the "
        + "small groups that you care about.")
    @NumberInputWidget(minValidation = Limits.LeastTestSize.class, maxValidation = Limits.MostTestSize.class)
    @Effect(predicate = KeepsAllValues.class, type = EffectType.HIDE)
    @Layout(TestingSection.class)
    int testSize = EvaluationOptions.defaults().testSize();

    @Widget(title = "Number of values to fit from", description = "Fits each tested group from this many of its "
        + "values, and scores the rest. 0 tests the estimates for groups without values. Switched off, each value is "
        + "left out in turn.")
    @NumberInputWidget(minValidation = IsNonNegativeValidation.class, maxValidation = Limits.MostTestSize.class)
    @OptionalWidget(defaultProvider = FewValues.class)
    @Layout(TestingSection.class)
    Optional<Integer> fitSize = Optional.empty();

    @Widget(title = TailChoice.TITLE, description = "The tail whose 10% and 1% levels are judged. Choose "
        + "the one whose return periods you ask of Fit.")
    @ValueSwitchWidget
    @Layout(TestingSection.class)
    TailChoice tail = TailChoice.valueOf(EvaluationOptions.defaults().tail().name());

    @Widget(title = "Maximum number of groups", description = "At most this many groups train, and as many are "
        + "tested; of more, a random selection is used. Higher is surer and slower.")
    @NumberInputWidget(minValidation = Limits.LeastGroups.class)
    @Layout(TestingSection.class)
    int maxGroups = EvaluationOptions.defaults().maxGroups();

    @Widget(title = "Measure the sensitivity", description = "Trains five more times, each without a fifth of the "
        + "training groups, to see how much the results depend on them. Switch it off to save most of the time.")
    @Layout(TestingSection.class)
    boolean sensitivity = EvaluationOptions.defaults().sensitivity();

    @Widget(title = "Random seed", description = "Decides every random choice: the same seed gives the same result.")
    @Layout(TestingSection.class)
    long seed = EvaluationOptions.defaults().seed();

    @Override
    public void validate() throws InvalidSettingsException {
        Models.check(this::training);
        Models.check(this::options);
        Models.check(this::columns);
    }

    Training training() {
        return training(TrainingMethod.valueOf(method.name()), bandwidth).withMinSize(minSize);
    }

    EvaluationOptions options() {
        EvaluationOptions options = EvaluationOptions.defaults().withSplit(SplitRule.valueOf(split.name()))
            .withMaxGroups(maxGroups).withSensitivity(sensitivity).withSeed(seed).withTail(tail.tail())
            .withFitSize(fitSize.map(OptionalInt::of).orElseGet(OptionalInt::empty));
        return split == SplitChoice.SIZE || split == SplitChoice.TIME ? options : options.withTestSize(testSize);
    }

    ColumnChoice columns() {
        return observed(count, weight);
    }
}

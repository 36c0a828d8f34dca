package org.example.repdens.knime.training;

import java.util.Optional;

import org.example.repdens.core.family.TrainingMethod;
import org.example.repdens.core.steps.input.ColumnChoice;
import org.example.repdens.core.training.Training;
import org.example.repdens.knime.adapter.Models;
import org.example.repdens.knime.settings.BandwidthGuess;
import org.example.repdens.knime.settings.LearningParameters;
import org.example.repdens.knime.settings.TableColumns;
import org.knime.core.node.InvalidSettingsException;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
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
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveDoubleValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;

/** The Training node's dialog. */
@LoadDefaultsForAbsentFields
final class TrainingParameters extends LearningParameters {
    enum Way {
        @Label(value = LIKELIHOOD_LABEL, description = LIKELIHOOD_HELP)
        LIKELIHOOD,
        @Label(value = KDE_LABEL, description = KDE_HELP)
        KDE,
        @Label(value = LOGSPLINE_LABEL, description = LOGSPLINE_HELP)
        LOGSPLINE,
        @Label(value = "Published method, with given densities", description = "For densities that are known "
            + "completely: each row has a group, a value and the density there, which must be above zero.")
        GIVEN
    }

    interface WayReference extends ParameterReference<Way> { }

    static final class IsGiven implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer settings) {
            return settings.getEnum(WayReference.class).isOneOf(Way.GIVEN);
        }
    }

    static final class HasPilots implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer settings) {
            return settings.getEnum(WayReference.class).isOneOf(Way.KDE, Way.LOGSPLINE);
        }
    }

    static final class IsKde implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer settings) {
            return settings.getEnum(WayReference.class).isOneOf(Way.KDE);
        }
    }

    @Widget(title = COUNT_TITLE, description = COUNT_HELP)
    @ChoicesProvider(TableColumns.Numeric.class)
    @Effect(predicate = IsGiven.class, type = EffectType.HIDE)
    Optional<String> count = Optional.empty();

    @Widget(title = WEIGHT_TITLE, advanced = true, description = WEIGHT_HELP)
    @ChoicesProvider(TableColumns.Numeric.class)
    @Effect(predicate = IsGiven.class, type = EffectType.HIDE)
    Optional<String> weight = Optional.empty();

    @Widget(title = METHOD_TITLE, description = "How the shapes are learnt.")
    @ValueReference(WayReference.class)
    @Layout(TrainingSection.class)
    Way method = Way.valueOf(Training.defaults().method().name());

    @Widget(title = "Density column", description = "The given density at each row's value. Left empty, it is guessed.")
    @ChoicesProvider(TableColumns.Numeric.class)
    @Effect(predicate = IsGiven.class, type = EffectType.SHOW)
    @Layout(TrainingSection.class)
    String density = "";

    @Widget(title = MIN_SIZE_TITLE, description = "The published method learns only from groups with at least this "
        + "many values. Higher gives smoother densities to learn from, but fewer of them.")
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
    @Effect(predicate = HasPilots.class, type = EffectType.SHOW)
    @Layout(TrainingSection.class)
    int minSize = Training.defaults().minSize();

    @Widget(title = BANDWIDTH_TITLE, description = BANDWIDTH_HELP)
    @OptionalWidget(defaultProvider = BandwidthGuess.class)
    @NumberInputWidget(minValidation = IsPositiveDoubleValidation.class)
    @Effect(predicate = IsKde.class, type = EffectType.SHOW)
    @Layout(TrainingSection.class)
    Optional<Double> bandwidth = Optional.empty();

    @Override
    public void validate() throws InvalidSettingsException {
        Models.check(this::training);
        Models.check(this::columns);
    }

    Training training() {
        Training training = training(TrainingMethod.valueOf(method.name()), bandwidth);
        return method == Way.KDE || method == Way.LOGSPLINE ? training.withMinSize(minSize) : training;
    }

    ColumnChoice columns() {
        return method == Way.GIVEN ? named(density).map(observed()::withDensity).orElseGet(this::observed)
            : observed(count, weight);
    }
}

package org.example.repdens.knime.sampler;

import java.util.Optional;

import org.example.repdens.core.steps.sample.SampleStep;
import org.example.repdens.knime.settings.TenValues;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.OptionalWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;

/** The Sampler node's dialog. A field's name is its key in saved workflows and for flow variables. */
@LoadDefaultsForAbsentFields
final class SamplerParameters implements NodeParameters {
    @Widget(title = "Number of values per group", description = "How many random values each fitted group gets.")
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
    int draws = SampleStep.DEFAULT_DRAWS;

    @Widget(title = "Will you add up so many values at a time?", advanced = true, description = "Numbers the values in "
        + "scenarios of this size, each drawn from one of the distributions that the group may truly have. Totals by "
        + "scenario then vary as much as they should. The number of values per group must be a multiple of it.")
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
    @OptionalWidget(defaultProvider = TenValues.class)
    Optional<Integer> scenarioSize = Optional.empty();

    @Widget(title = "Name the column after the value", advanced = true, description = "The draws then stand in a "
        + "column named like the one that was fitted, and not in one named value.")
    boolean namedAfterValue;

    @Widget(title = "Random seed", description = "The same seed gives a group the same values, whichever other groups "
        + "there are. In a loop, set it from the iteration's flow variable.")
    long seed = SampleStep.DEFAULT_SEED;
}

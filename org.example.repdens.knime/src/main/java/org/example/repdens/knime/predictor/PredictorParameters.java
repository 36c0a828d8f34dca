package org.example.repdens.knime.predictor;

import java.util.List;
import java.util.Set;

import org.example.repdens.core.steps.input.ColumnChoice;
import org.example.repdens.knime.adapter.Models;
import org.example.repdens.knime.settings.ColumnParameters;
import org.example.repdens.knime.settings.TailChoice;
import org.knime.core.node.InvalidSettingsException;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;

/** The Predictor node's dialog. */
@LoadDefaultsForAbsentFields
final class PredictorParameters extends ColumnParameters {
    @Widget(title = TailChoice.TITLE, advanced = true, description = "Those that the return period counts.")
    @ValueSwitchWidget
    TailChoice tail = TailChoice.UPPER;

    /** The dialog lists columns in the table's order, which need not be that of the fit. */
    ColumnChoice columns(List<String> fittedGroups) {
        ColumnChoice choice = observed();
        return Set.copyOf(choice.groups()).equals(Set.copyOf(fittedGroups)) ? choice.withGroups(fittedGroups) : choice;
    }

    @Override
    public void validate() throws InvalidSettingsException {
        Models.check(this::observed);
    }
}

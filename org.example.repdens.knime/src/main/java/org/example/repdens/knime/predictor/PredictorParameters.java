package org.example.repdens.knime.predictor;

import java.util.List;
import java.util.Set;

import org.example.repdens.core.steps.input.ColumnChoice;
import org.example.repdens.knime.adapter.Models;
import org.example.repdens.knime.settings.ColumnParameters;
import org.knime.core.node.InvalidSettingsException;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;

/** The Predictor node's dialog. */
@LoadDefaultsForAbsentFields
final class PredictorParameters extends ColumnParameters {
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

package org.example.repdens.knime.predictor;

import org.example.repdens.core.steps.input.ColumnChoice;
import org.example.repdens.knime.adapter.Models;
import org.example.repdens.knime.settings.ColumnParameters;
import org.knime.core.node.InvalidSettingsException;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;

/** The Predictor node's dialog. */
@LoadDefaultsForAbsentFields
final class PredictorParameters extends ColumnParameters {
    ColumnChoice columns() {
        return observed();
    }

    @Override
    public void validate() throws InvalidSettingsException {
        Models.check(this::columns);
    }
}

package org.example.repdens.knime.settings;

import java.util.Optional;

import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.node.parameters.persistence.NodeParametersPersistor;

/**
 * Loads and saves the value column. Saved workflows and flow variables have an empty text where none is chosen. But
 * KNIME's drop-down draws that as "No value selected", whatever the choice is called, so dialogs get a marker instead.
 */
final class ValueSetting implements NodeParametersPersistor<String> {
    /** No column has this name, since KNIME trims theirs. */
    static final String NOT_CHOSEN = " (not chosen)";

    private static final String KEY = "value";

    static Optional<String> chosen(String value) {
        return ColumnParameters.named(value).filter(name -> !name.equals(NOT_CHOSEN));
    }

    @Override
    public String load(NodeSettingsRO settings) throws InvalidSettingsException {
        return chosen(settings.getString(KEY)).orElse(NOT_CHOSEN);
    }

    @Override
    public void save(String value, NodeSettingsWO settings) {
        settings.addString(KEY, chosen(value).orElse(""));
    }

    @Override
    public String[][] getConfigPaths() {
        return new String[][] {{KEY}};
    }
}

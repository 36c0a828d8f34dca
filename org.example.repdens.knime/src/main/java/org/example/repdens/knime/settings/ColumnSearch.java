package org.example.repdens.knime.settings;

import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;

import org.knime.core.data.DataColumnSpec;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.persistence.NodeParametersPersistor;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.StateProvider.StateProviderInitializer;
import org.knime.node.parameters.widget.choices.ColumnChoicesProvider;

/** Narrows a twin list of columns to those that match a search box above it, since KNIME's list has none. */
abstract class ColumnSearch implements ColumnChoicesProvider {

    static final String HELP = "Shortens the list below to the columns whose names hold this text. It is not saved.";

    /** So many columns are quickly scrolled through. */
    private static final int FEW = 20;

    private final Class<? extends ParameterReference<String>> box;
    private final Class<? extends ParameterReference<String[]>> list;
    private Supplier<String> sought;
    private Supplier<String[]> chosen;

    private ColumnSearch(Class<? extends ParameterReference<String>> box,
        Class<? extends ParameterReference<String[]>> list) {
        this.box = box;
        this.list = list;
    }

    @Override
    public final void init(StateProviderInitializer initializer) {
        initializer.computeBeforeOpenDialog();
        sought = initializer.computeFromValueSupplier(box);
        chosen = initializer.getValueSupplier(list);
    }

    /** The chosen ones stay, or the list would call them missing. */
    @Override
    public final List<DataColumnSpec> columnChoices(NodeParametersInput input) {
        String part = ColumnParameters.named(sought.get()).orElse("").strip().toLowerCase(Locale.ROOT);
        List<String> kept = ColumnParameters.names(chosen.get());
        return TableColumns.table(input).stream().filter(column -> kept.contains(column.getName())
            || column.getName().toLowerCase(Locale.ROOT).contains(part)).toList();
    }

    static final class ForGroups extends ColumnSearch implements ParameterReference<String> {
        ForGroups() {
            super(ForGroups.class, ColumnGuess.Groups.class);
        }
    }

    interface Covariates extends ParameterReference<String[]> { }

    static final class ForCovariates extends ColumnSearch implements ParameterReference<String> {
        ForCovariates() {
            super(ForCovariates.class, Covariates.class);
        }
    }

    static final class IsWide implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer settings) {
            return settings.getConstant(input -> TableColumns.table(input).stream().count() > FEW);
        }
    }

    static final class Unsaved implements NodeParametersPersistor<String> {
        @Override
        public String load(NodeSettingsRO settings) {
            return "";
        }

        @Override
        public void save(String text, NodeSettingsWO settings) {
            // A search is no setting, so it resets no node.
        }

        @Override
        public String[][] getConfigPaths() {
            return new String[0][];
        }
    }
}

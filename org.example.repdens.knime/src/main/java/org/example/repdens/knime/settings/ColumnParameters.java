package org.example.repdens.knime.settings;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

import org.example.repdens.core.InputException;
import org.example.repdens.core.steps.input.ColumnChoice;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.updates.ValueProvider;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;

/**
 * The columns that every dialog starts with. Here and in the subclasses, a field's name is its key in saved workflows
 * and for flow variables, and an enum constant's name is its value there: neither may change.
 */
public abstract class ColumnParameters implements NodeParameters {
    protected static final String COUNT_TITLE = "Count column";
    protected static final String COUNT_HELP = "For a table that is already counted: the column that says how often "
        + "each row's value occurred. Counts are whole numbers from 0.";

    @Widget(title = "Group columns", description = "The column that says which group a row belongs to, such as a "
        + "station. With several, such as sex and diagnosis, each combination is a group. Left empty, it is guessed.")
    @ChoicesProvider(TableColumns.All.class)
    @ValueReference(ColumnGuess.Groups.class)
    @ValueProvider(ColumnGuess.Groups.class)
    String[] groups = {};

    @Widget(title = "Value column", description = "The measurement, one number in each row. Rows with a missing or "
        + "infinite value are counted in a warning. Left empty, it is guessed.")
    @ChoicesProvider(TableColumns.Numeric.class)
    @ValueReference(ColumnGuess.Value.class)
    @ValueProvider(ColumnGuess.Value.class)
    String value = "";

    protected final ColumnChoice groupsAndValue() {
        return choice(groups, value);
    }

    protected final ColumnChoice countedBy(Optional<String> count) {
        if (count.filter(String::isEmpty).isPresent()) {
            throw new InputException("No count column is chosen. Choose one, or switch the setting off.");
        }
        return count.map(groupsAndValue()::withCount).orElseGet(this::groupsAndValue);
    }

    static ColumnChoice choice(String[] groups, String value) {
        return new ColumnChoice(groups == null ? List.of() : Arrays.stream(groups).filter(Objects::nonNull).toList(),
            named(value), Optional.empty(), Optional.empty());
    }

    /** Dialogs and flow variables give an empty text, or none, for a column that is not chosen. */
    protected static Optional<String> named(String column) {
        return Optional.ofNullable(column).filter(name -> !name.isEmpty());
    }
}

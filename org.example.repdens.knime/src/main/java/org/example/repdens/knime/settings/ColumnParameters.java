package org.example.repdens.knime.settings;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

import org.example.repdens.core.InputException;
import org.example.repdens.core.steps.input.ColumnChoice;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.ValueProvider;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.filter.TwinlistWidget;
import org.knime.node.parameters.widget.message.TextMessage;
import org.knime.node.parameters.widget.text.TextInputWidget;

/**
 * The columns that every dialog starts with. Here and in the subclasses, a field's name is its key in saved workflows
 * and for flow variables, and an enum constant's name is its value there: neither may change.
 */
public abstract class ColumnParameters implements NodeParameters {
    protected static final String COUNT_TITLE = "Count column";
    protected static final String COUNT_HELP = "For a table that is already counted: the column that says how often "
        + "each row's value occurred. Counts are whole numbers from 0.";
    protected static final String WEIGHT_TITLE = "Survey weight column";
    protected static final String WEIGHT_HELP = "For a sample in which some rows stand for more people than others. "
        + "Only the weights' ratios within a group matter. Unlike counts, they do not make a group look larger.";

    private static final String SEVERAL_CELLS = " Put commas between several cells, and write (blank) for a missing "
        + "one.";

    @Widget(title = "Search the group columns", description = ColumnSearch.HELP)
    @ValueReference(ColumnSearch.ForGroups.class)
    @Effect(predicate = ColumnSearch.IsWide.class, type = EffectType.SHOW)
    @Persistor(ColumnSearch.Unsaved.class)
    String groupSearch = "";

    // The default control for several columns, a combo box, lists none of them in KNIME 5.8.
    @Widget(title = "Group columns", description = "The column that says which group a row belongs to, such as a "
        + "station. With several, such as sex and diagnosis, each combination is a group. Left empty, they are those "
        + "of the node before, or else guessed.")
    @ChoicesProvider(ColumnSearch.ForGroups.class)
    @TwinlistWidget(excludedLabel = "Available", includedLabel = "Chosen")
    @ValueReference(ColumnGuess.Groups.class)
    @ValueProvider(ColumnGuess.Groups.class)
    String[] groups = {};

    @TextMessage(Upstream.Note.class)
    Void groupsNote;

    @Widget(title = "Value column", description = "The measurement, one in each row. A text column may also hold "
        + "limits, such as &lt;0.05 or &gt;90, ranges, such as 20-29 or 90+, and numbers with one unit. Durations are "
        + "read in seconds. Rows with a missing or infinite value are counted in a warning.")
    @ChoicesProvider(TableColumns.Values.class)
    @ValueReference(ColumnGuess.Value.class)
    @ValueProvider(ColumnGuess.Value.class)
    @Persistor(ValueSetting.class)
    String value = ValueSetting.NOT_CHOSEN;

    @Widget(title = "Sign column (censoring)", advanced = true, description = "For values that are only known to lie "
        + "below or above a limit, when the value column holds just the limit: the column that holds &lt; or &gt; in "
        + "those rows.")
    @ChoicesProvider(TableColumns.All.class)
    Optional<String> censoring = Optional.empty();

    @Widget(title = "Up-to column (ranges)", advanced = true, description = "For values that are only known to lie "
        + "between two numbers, as with a failure between two inspections: the value column holds the lower end, and "
        + "this one the upper. A missing end is no end.")
    @ChoicesProvider(TableColumns.All.class)
    Optional<String> upTo = Optional.empty();

    @Widget(title = "Status column (censoring)", advanced = true, description = "A column that says in which rows "
        + "the value is only a limit, such as whether a part has failed yet. Name its cells below.")
    @ChoicesProvider(TableColumns.All.class)
    Optional<String> status = Optional.empty();

    @Widget(title = "The true value is above when the status is", advanced = true, description = "Such as 0 or "
        + "running, for a part that has not failed yet." + SEVERAL_CELLS)
    @TextInputWidget(placeholder = "Never")
    String aboveWhen = "";

    @Widget(title = "The true value is below when the status is", advanced = true, description = "Such as true or ND, "
        + "for a substance that was not detected." + SEVERAL_CELLS)
    @TextInputWidget(placeholder = "Never")
    String belowWhen = "";

    /** Whether the columns that are not chosen here are those of the node before. */
    protected boolean follows() {
        return true;
    }

    private ColumnChoice withStatus(ColumnChoice choice) {
        Optional<String> column = ticked(status, "status");
        Optional<String> above = named(aboveWhen).filter(cell -> !cell.isBlank());
        Optional<String> below = named(belowWhen).filter(cell -> !cell.isBlank());
        if (column.isPresent() == (above.isEmpty() && below.isEmpty())) {
            throw new InputException(column.isPresent()
                ? "Say at which status the true value is above or below, or switch the status column off."
                : "Choose the status column, or clear the cells at which the true value is above or below.");
        }
        ColumnChoice marked = above.map(cell -> choice.withAboveWhen(column.get(), cell)).orElse(choice);
        return below.map(cell -> marked.withBelowWhen(column.get(), cell)).orElse(marked);
    }

    protected final ColumnChoice observed() {
        ColumnChoice plain = withStatus(choice(groups, value).following(follows()));
        ColumnChoice choice = ticked(upTo, "up-to").map(plain::withUpTo).orElse(plain);
        return ticked(censoring, "sign").map(choice::withCensoring).orElse(choice);
    }

    protected final ColumnChoice observed(Optional<String> count, Optional<String> weight) {
        ColumnChoice counted = ticked(count, "count").map(observed()::withCount).orElseGet(this::observed);
        return ticked(weight, "survey weight").map(counted::withWeight).orElse(counted);
    }

    /** An optional column, which must be named once its box is ticked. */
    protected static Optional<String> ticked(Optional<String> column, String role) {
        if (column.filter(String::isEmpty).isPresent()) {
            throw new InputException("No " + role + " column is chosen. Choose one, or switch the setting off.");
        }
        return column;
    }

    static ColumnChoice choice(String[] groups, String value) {
        ColumnChoice grouped = ColumnChoice.guessed().withGroups(names(groups));
        return ValueSetting.chosen(value).map(grouped::withValue).orElse(grouped);
    }

    static List<String> names(String[] columns) {
        return columns == null ? List.of() : Arrays.stream(columns).filter(Objects::nonNull).toList();
    }

    /** Dialogs and flow variables give an empty text, or none, for a column that is not chosen. */
    protected static Optional<String> named(String column) {
        return Optional.ofNullable(column).filter(name -> !name.isEmpty());
    }
}

package org.example.repdens.knime.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;

import org.example.repdens.core.family.Qualifier;
import org.example.repdens.core.family.Qualifiers;
import org.example.repdens.knime.port.FamilyPortSpec;
import org.example.repdens.knime.port.FittedPortSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.StateProvider;
import org.knime.node.parameters.widget.message.TextMessage;

/** The columns that the node before has used, as the first input port tells. */
record Upstream(List<String> groups, String value, Qualifiers qualifiers, boolean isFitted) {
    /** Whether the node has such a port, connected or not. */
    static boolean exists(NodeParametersInput input) {
        return input.getInPortTypes().length > 1;
    }

    static Optional<Upstream> of(NodeParametersInput input) {
        PortObjectSpec first = input.getInPortSpecs().length > 0 ? input.getInPortSpecs()[0] : null;
        if (first instanceof FamilyPortSpec spec) {
            return Optional.of(new Upstream(spec.family().groupColumns(), spec.family().valueColumn(),
                spec.family().qualifiers(), false));
        }
        return first instanceof FittedPortSpec spec
            ? Optional.of(new Upstream(spec.fitted().groupColumns(), spec.fitted().valueColumn(),
                spec.fitted().qualifiers().only(Qualifier::placesValue), true))
            : Optional.empty();
    }

    /** Says which columns are read where none are chosen. It names none that the table is known to lack. */
    static final class Note implements StateProvider<Optional<TextMessage.Message>> {
        private Supplier<String[]> chosenGroups;
        private Supplier<String> chosenValue;

        @Override
        public void init(StateProviderInitializer initializer) {
            initializer.computeAfterOpenDialog();
            chosenGroups = initializer.computeFromValueSupplier(ColumnGuess.Groups.class);
            chosenValue = initializer.computeFromValueSupplier(ColumnGuess.Value.class);
        }

        @Override
        public Optional<TextMessage.Message> computeState(NodeParametersInput input) {
            DataTableSpec table = TableColumns.table(input);
            Predicate<String> available = name -> table.stream().findAny().isEmpty()
                || table.getColumnSpec(name) != null;
            return of(input).map(port -> followed(port, available)).filter(parts -> !parts.isEmpty()).map(parts ->
                new TextMessage.Message("As in the node before, unless you choose", String.join(" ", parts),
                    TextMessage.MessageType.INFO));
        }

        private List<String> followed(Upstream port, Predicate<String> available) {
            List<String> parts = new ArrayList<>();
            if (ColumnParameters.names(chosenGroups.get()).isEmpty() && port.groups.stream().allMatch(available)) {
                parts.add("Groups: " + String.join(" and ", port.groups) + ".");
            }
            if (ValueSetting.chosen(chosenValue.get()).isEmpty() && available.test(port.value)) {
                parts.add("Values: " + port.value + ".");
            }
            List<String> others = port.qualifiers.names().stream().filter(available).toList();
            if (!others.isEmpty()) {
                parts.add("Also, unless switched off: " + String.join(" and ", others) + ".");
            }
            return parts;
        }
    }
}

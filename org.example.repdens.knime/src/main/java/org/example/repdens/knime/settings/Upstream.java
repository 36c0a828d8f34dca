package org.example.repdens.knime.settings;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

import org.example.repdens.knime.port.FamilyPortSpec;
import org.example.repdens.knime.port.FittedPortSpec;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.StateProvider;
import org.knime.node.parameters.widget.message.TextMessage;

/** The columns that the node before has used, as the first input port tells. */
record Upstream(List<String> groups, String value) {
    /** Whether the node has such a port, connected or not. */
    static boolean exists(NodeParametersInput input) {
        return input.getInPortTypes().length > 1;
    }

    static Optional<Upstream> of(NodeParametersInput input) {
        PortObjectSpec first = input.getInPortSpecs().length > 0 ? input.getInPortSpecs()[0] : null;
        if (first instanceof FamilyPortSpec spec) {
            return Optional.of(new Upstream(spec.family().groupColumns(), spec.family().valueColumn()));
        }
        return first instanceof FittedPortSpec spec
            ? Optional.of(new Upstream(spec.fitted().groupColumns(), spec.fitted().valueColumn())) : Optional.empty();
    }

    /** Says what an empty choice of group columns means. */
    static final class Note implements StateProvider<Optional<TextMessage.Message>> {
        private Supplier<String[]> chosen;

        @Override
        public void init(StateProviderInitializer initializer) {
            initializer.computeAfterOpenDialog();
            chosen = initializer.computeFromValueSupplier(ColumnGuess.Groups.class);
        }

        @Override
        public Optional<TextMessage.Message> computeState(NodeParametersInput input) {
            return of(input).filter(port -> ColumnParameters.names(chosen.get()).isEmpty()).map(port ->
                new TextMessage.Message("Grouped as in the node before", "By " + String.join(" and ", port.groups)
                    + ", unless you choose other columns.", TextMessage.MessageType.INFO));
        }
    }
}

package org.example.repdens.workflows;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;

import org.knime.core.node.port.PortType;
import org.knime.core.node.port.PortTypeRegistry;
import org.knime.core.webui.node.port.PortViewManager;

/** The ports' views as KNIME's desktop application reads them: once, before any of our nodes is loaded. */
final class PortViewsAtStart {
    static final Map<String, List<String>> LABELS = new TreeMap<>();

    private PortViewsAtStart() {
    }

    static void read() {
        for (PortType type : List.copyOf(PortTypeRegistry.getInstance().availablePortTypes())) {
            PortViewManager.PortViews views = PortViewManager.getPortViews(type);
            if (views != null) {
                LABELS.put(type.getName(),
                    views.viewDescriptors().stream().map(PortViewManager.PortViewDescriptor::label).toList());
            }
        }
    }
}

package org.example.repdens.knime.adapter;

import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.port.PortType;
import org.knime.node.RequirePorts.DynamicPortsAdder;

/** Declares a node's ports. Saved workflows know a port by its name, and must not gain one when they are opened. */
public record Ports(DynamicPortsAdder adder) {
    public Ports input(String name, String description, PortType type) {
        adder.addInputPortGroup(name, port -> port.name(name).description(description).fixed(type));
        return this;
    }

    public Ports inputTable(String name, String description) {
        return input(name, description, BufferedDataTable.TYPE);
    }

    public Ports output(String name, String description, PortType type) {
        adder.addOutputPortGroup(name, port -> port.name(name).description(description).fixed(type));
        return this;
    }

    public Ports outputTable(String name, String description) {
        return output(name, description, BufferedDataTable.TYPE);
    }

    /** Absent until the user adds it with the plus sign beside the node. */
    public void optionalOutput(String name, String description, PortType type) {
        adder.addOutputPortGroup(name, port -> port.name(name).description(description).optional()
            .supportedTypes(type));
    }
}

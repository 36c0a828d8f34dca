package org.knime.node.parameters;

import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortType;

public interface NodeParametersInput {
    PortObjectSpec[] getInPortSpecs();

    PortType[] getInPortTypes();

    PortType[] getOutPortTypes();
}

package org.example.repdens.knime.port;

import javax.swing.JComponent;

import org.knime.core.node.port.PortObjectSpec;

/** A spec that has no view of its own. */
interface PlainSpec extends PortObjectSpec {
    @Override
    default JComponent[] getViews() {
        return new JComponent[0];
    }
}

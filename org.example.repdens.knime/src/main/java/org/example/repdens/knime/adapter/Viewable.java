package org.example.repdens.knime.adapter;

import javax.swing.JComponent;
import javax.swing.JTextArea;

import org.example.repdens.core.view.Page;
import org.knime.core.node.port.PortObject;

/** A result that has an interactive page. */
public interface Viewable extends PortObject {
    Page page();

    /** For KNIME's classic user interface, which has no pages for ports. */
    @Override
    default JComponent[] getViews() {
        JTextArea summary = new JTextArea(getSummary());
        summary.setName("Summary");
        summary.setEditable(false);
        summary.setLineWrap(true);
        summary.setWrapStyleWord(true);
        return new JComponent[] {summary};
    }
}

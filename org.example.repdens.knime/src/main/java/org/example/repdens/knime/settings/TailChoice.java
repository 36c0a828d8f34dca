package org.example.repdens.knime.settings;

import org.example.repdens.core.data.Tail;
import org.knime.node.parameters.widget.choices.Label;

/** A {@link Tail} in a dialog. */
public enum TailChoice {
    @Label(value = "High values", description = "Such as floods: how often a value rises above a level.")
    UPPER,
    @Label(value = "Low values", description = "Such as droughts: how often a value falls to a level, or lower.")
    LOWER;

    public static final String TITLE = "Which rare values matter?";

    public Tail tail() {
        return Tail.valueOf(name());
    }
}

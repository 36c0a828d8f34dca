package org.example.repdens.core.view.chart;

/** How a layer's points are drawn. */
public enum Mark {
    LINE,
    /** A line from the first point to the second, from the third to the fourth, and so on. */
    SEGMENTS,
    /** The inside of the outline. */
    AREA,
    DOT,
    SQUARE,
    /** This and the next three are triangles that point that way. */
    UP,
    DOWN,
    LEFT,
    RIGHT,
    /** The layer's text, beside its one point. */
    TEXT,
    /** From the first point to the second. */
    ARROW
}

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
    /** A thick upright line from zero to each point. */
    BAR,
    /** The layer's text, beside the stretch between its two points, on the side with more room. */
    TEXT,
    /** From the first point to the second. */
    ARROW
}

package org.example.repdens.core.model;

import org.example.repdens.core.data.Grid;
import org.example.repdens.core.data.Range;

/**
 * A bounded family, tabulated: the paper's, or one of format 1.
 *
 * @param points the grid's, in the user's unit
 * @param weights the grid's
 */
public record GridFamily(Range range, Grid grid, double[] points, double[] weights, double[] mean,
    double[][] functions) { }

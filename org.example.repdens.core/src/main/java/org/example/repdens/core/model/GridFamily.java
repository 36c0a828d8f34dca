package org.example.repdens.core.model;

import java.util.stream.IntStream;

import org.example.repdens.core.data.Grid;
import org.example.repdens.core.data.Range;
import org.example.repdens.core.numeric.LogPartition;
import org.example.repdens.core.observation.Recording;

/**
 * A bounded family, tabulated: the paper's, or one of format 1.
 *
 * @param points the grid's, in the user's unit
 * @param weights the grid's
 */
public record GridFamily(Range range, Grid grid, double[] points, double[] weights, double[] mean,
    double[][] functions) implements Model {
    @Override
    public Recording recording() {
        return Recording.within(range.lower(), range.upper());
    }

    @Override
    public boolean allows(double value) {
        return range.contains(value);
    }

    @Override
    public double admitted(double value) {
        return range.clamp(value);
    }

    @Override
    public Distribution member(double[] theta) {
        return new GridDensity(this, theta);
    }

    @Override
    public double[] coordinates(double[] theta) {
        LogPartition partition = new LogPartition(mean, weights, functions);
        partition.moveTo(theta, theta.length);
        return IntStream.range(0, theta.length).mapToDouble(partition::expectation).toArray();
    }

    @Override
    public Edges edges() {
        return Edges.NONE;
    }

    @Override
    public boolean hasTails() {
        return false;
    }

    @Override
    public boolean estimatesAreMembers() {
        return true;
    }

    @Override
    public String describeRange() {
        return range.toString();
    }
}

package org.example.repdens.core.training;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

import org.example.repdens.core.InputException;
import org.example.repdens.core.data.Grid;
import org.example.repdens.core.data.GroupKey;
import org.example.repdens.core.data.Range;
import org.example.repdens.core.text.Words;

/** A group's density where it is known completely: heights at any points, in the user's unit. Immutable. */
public final class GivenDensity {
    private final GroupKey key;
    private final double[] points;
    private final double[] heights;

    private GivenDensity(GroupKey key, double[] points, double[] heights) {
        this.key = key;
        this.points = points;
        this.heights = heights;
    }

    /** The points come in any order, and the heights need not integrate to one. */
    public static GivenDensity of(GroupKey key, double[] points, double[] heights) {
        String group = "Group " + Words.quoted(key.label());
        if (points.length != heights.length) {
            throw new InputException(group + " has " + points.length + " points but " + heights.length + " densities.");
        }
        Integer[] order = IntStream.range(0, points.length).boxed().toArray(Integer[]::new);
        Arrays.sort(order, Comparator.comparingDouble(i -> points[i]));
        double[] xs = new double[points.length];
        double[] ys = new double[points.length];
        int used = 0;
        for (int i : order) {
            if (!(Double.isFinite(points[i]) && Double.isFinite(heights[i]) && heights[i] >= 0)) {
                throw new InputException(group + " has the density " + Words.exact(heights[i]) + " at "
                    + Words.exact(points[i]) + ". Densities must be finite and not negative.");
            }
            if (used == 0 || xs[used - 1] != points[i]) {
                xs[used] = points[i];
                ys[used++] = heights[i];
            } else if (ys[used - 1] != heights[i]) {
                throw new InputException(group + " has two different densities at " + Words.exact(points[i])
                    + ". Keep one row for each group and x, or add a group column.");
            }
        }
        return new GivenDensity(key, Arrays.copyOf(xs, used), Arrays.copyOf(ys, used));
    }

    public GroupKey key() {
        return key;
    }

    /** The number of points. */
    public int size() {
        return points.length;
    }

    double first() {
        return points[0];
    }

    double last() {
        return points[points.length - 1];
    }

    /** On the working scale, from straight lines between the given heights. The points span the range. */
    double[] logDensity(Range range, Grid grid) {
        Grid own = Grid.of(points);
        for (int i = 0; i < points.length; i++) {
            if (heights[i] == 0 && range.contains(points[i])) {
                throw new InputException("Group " + Words.quoted(key.label()) + " has a density of zero at "
                    + Words.exact(points[i]) + ", and zero has no logarithm. Set the lower and upper bound to where "
                    + "all densities are above zero, or give the true small densities instead of rounded zeros.");
            }
        }
        double[] logs = new double[grid.size()];
        Arrays.setAll(logs, i -> Math.log(Math.max(Double.MIN_VALUE,
            own.interpolate(heights, range.toUser(grid.point(i))))) - range.scale().logJacobian(grid.point(i)));
        return grid.normalizeLog(logs);
    }
}

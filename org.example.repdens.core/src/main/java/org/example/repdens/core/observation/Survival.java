package org.example.repdens.core.observation;

import java.util.Arrays;

import org.example.repdens.core.data.Grid;
import org.example.repdens.core.numeric.Odds;

/**
 * A distribution of the hidden value as a table, from which its expectations are summed.
 *
 * @param hidden rising, and close enough for straight lines between them
 * @param above the chance of a higher value, at each
 * @param unseen the chance in either tail that no data support; what lies there counts as lying where it starts
 */
public record Survival(double[] hidden, double[] above, double unseen) {
    /** An excess takes in all but this share of the chance above its level, however far out that is. */
    public static final double LEFT_OF_EXCESS = 0.01;
    /** With more even steps than this, the rounding no longer moves an expectation. */
    private static final int MOST_STEPS = 60;

    /** Slow, but it needs no more than the quantiles. */
    public static Survival of(Smooth smooth, double unseen) {
        double[] logOdds = Grid.even(-16, 16, 513).points();
        return new Survival(Arrays.stream(logOdds).map(smooth::quantile).toArray(),
            Arrays.stream(logOdds).map(odds -> Odds.probability(-odds)).toArray(), unseen);
    }

    double mean(Recording recording) {
        return expectedFrom(recording, hiddenAt(1 - unseen), hiddenAt(unseen), Double.NEGATIVE_INFINITY, 0);
    }

    /** E max(Y − level, 0). */
    double excess(Recording recording, double level) {
        double edge = recording.edgeAbove(level);
        return expectedFrom(recording, Math.max(edge, hiddenAt(1 - unseen)),
            hiddenAt(Math.min(unseen, LEFT_OF_EXCESS * aboveAt(edge))), level, level);
    }

    /** E max(Y, floor) − origin, with the hidden value held between two ends. */
    private double expectedFrom(Recording recording, double from, double to, double floor, double origin) {
        if (!(from < hidden[hidden.length - 1])) {
            return Math.max(floor, recording.unrounded(hidden[hidden.length - 1])) - origin;
        }
        boolean stepped = recording.step() > 0 && (recording.cells().isList()
            || recording.unrounded(to) - recording.unrounded(from) < MOST_STEPS * recording.step());
        double[] values = stepped ? recording.between(from, to, 2 * Cells.MOST) : new double[0];
        if (values.length > 0) {
            double chance = from > hiddenAt(1 - unseen) ? aboveAt(from) : 1;
            double sum = chance * (Math.max(floor, values[0]) - origin);
            for (int k = 1; k < values.length; k++) {
                sum += (values[k] - values[k - 1]) * aboveAt(recording.edgeAbove(values[k - 1]));
            }
            return sum;
        }
        double y = Math.max(floor, recording.unrounded(from));
        double chance = aboveAt(from);
        double sum = (from > hiddenAt(1 - unseen) ? chance : 1) * (y - origin);
        boolean inner = true;
        for (int i = cell(from) + 1; inner; i++) {
            inner = i < hidden.length && hidden[i] < to;
            double nextY = Math.max(y, recording.unrounded(inner ? hidden[i] : to));
            double next = inner ? above[i] : aboveAt(to);
            sum += (nextY - y) * (chance + next) / 2;
            y = nextY;
            chance = next;
        }
        return sum;
    }

    private int cell(double at) {
        int found = Arrays.binarySearch(hidden, at);
        return Math.max(0, Math.min(hidden.length - 2, found >= 0 ? found : -found - 2));
    }

    private double aboveAt(double at) {
        int cell = cell(at);
        return at <= hidden[cell] ? above[cell] : at >= hidden[cell + 1] ? above[cell + 1]
            : above[cell] + (above[cell + 1] - above[cell]) * (at - hidden[cell]) / (hidden[cell + 1] - hidden[cell]);
    }

    /** The inverse of {@link #aboveAt}. */
    private double hiddenAt(double chance) {
        int low = 0;
        for (int high = above.length - 1; high - low > 1;) {
            int middle = (low + high) >>> 1;
            if (above[middle] > chance) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return chance >= above[low] ? hidden[low] : chance <= above[low + 1] ? hidden[low + 1]
            : hidden[low] + (hidden[low + 1] - hidden[low]) * (above[low] - chance) / (above[low] - above[low + 1]);
    }
}

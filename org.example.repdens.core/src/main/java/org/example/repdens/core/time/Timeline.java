package org.example.repdens.core.time;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

import org.example.repdens.core.InputException;
import org.example.repdens.core.data.Clock;

/**
 * The times that training has seen.
 *
 * @param phases for each {@link Cycle}, those that stand for it, or none if it plays no part; never changed
 */
public record Timeline(double first, double last, double[][] phases) {
    /** In lengths of the line: a time further beyond it is marked. */
    private static final double FAR = 0.25;
    /** A season is unseen if it lies further than this share of a round from all that were seen. */
    private static final double UNSEEN = 0.1;
    /** With so many rows, a group's own weekdays and hours are those that its results are for. */
    private static final int OWN_PHASES = 100;

    public Timeline {
        if (!(first <= last)) {
            throw new InputException("Its first time is after its last.");
        }
    }

    /** A mistyped year does not stretch it. */
    static Timeline of(Series all, Clock clock) {
        int outer = all.size() / 100;
        double low = all.time(outer);
        double high = all.time(all.size() - 1 - outer);
        Series near = new Series(all.entries().stream()
            .filter(entry -> entry.time() >= 2 * low - high && entry.time() <= 2 * high - low).toList());
        return new Timeline(near.time(0), near.last(), Arrays.stream(Cycle.values())
            .map(cycle -> clock.hasDates() ? cycle.standing(near) : new double[0]).toArray(double[][]::new));
    }

    boolean has(Cycle cycle) {
        return phases[cycle.ordinal()].length > 0;
    }

    /** From zero to one along the line. A trend goes on for one more length. */
    double place(double time) {
        return last > first ? Math.max(-1, Math.min(2, (time - first) / (last - first))) : 0;
    }

    /** In lengths; negative before the line. */
    double beyond(double time) {
        return last > first ? (time - Math.max(first, Math.min(last, time))) / (last - first) : 0;
    }

    /** Whether the time lies far outside this stretch, which holds the line. */
    boolean isFar(double time, double from, double to) {
        return Math.max(from - time, time - to) > FAR * (to - from);
    }

    boolean isUnseenSeason(double time) {
        return Arrays.stream(Cycle.values()).filter(this::has).anyMatch(cycle -> Arrays.stream(phases[cycle.ordinal()])
            .allMatch(seen -> Math.abs(Math.IEEEremainder(seen - cycle.phase(time), 1)) > UNSEEN));
    }

    /** The time in all seasons, for a group with these rows. */
    List<When> allSeasons(double time, Series own) {
        double[][] taken = Arrays.stream(Cycle.values()).map(cycle -> {
            double[] its = has(cycle) && own.size() >= OWN_PHASES ? cycle.standing(own) : new double[0];
            return its.length > 0 ? its : phases[cycle.ordinal()];
        }).toArray(double[][]::new);
        return IntStream.range(0, Cycle.STANDING).mapToObj(k -> new When(time,
            Arrays.stream(taken).mapToDouble(each -> each.length == 0 ? 0 : each[k]).toArray())).toList();
    }
}

package org.example.repdens.core.time;

/**
 * A time, with the seasons that it is taken in. They are its own, unless results are for all seasons.
 *
 * @param phases one for each {@link Cycle}; never changed
 */
public record When(double time, double[] phases) {
    public static When of(double time) {
        return new When(time, new double[] {Cycle.YEAR.phase(time), Cycle.WEEK.phase(time), Cycle.DAY.phase(time)});
    }
}

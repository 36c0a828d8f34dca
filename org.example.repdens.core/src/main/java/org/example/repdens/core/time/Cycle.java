package org.example.repdens.core.time;

import org.example.repdens.core.data.Clock;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.data.SampleBuilder;

/** A round of the calendar. */
public enum Cycle {
    YEAR(Clock.DAYS_PER_YEAR, 25), WEEK(7, 13), DAY(1, 37);

    /** So many phases stand for a cycle: twelve for each weekday. */
    public static final int STANDING = 84;
    /** A record that lacks no more than this of a round counts as a whole one. */
    private static final double SLACK = 0.1;
    /** Phases whose mean on the unit circle is longer hardly differ, as those of each year's first day. */
    private static final double SAME_PHASE = 0.99;

    private final double days;
    /** Has no factor in common with the number of phases, so that each cycle takes them in an order of its own. */
    private final int stride;

    Cycle(double days, int stride) {
        this.days = days;
        this.stride = stride;
    }

    /** From 0 to 1. */
    double phase(double time) {
        double rounds = (this == WEEK ? Math.floor(time) : time) / days;
        return rounds - Math.floor(rounds);
    }

    /** Phases that stand for those of the series' last whole rounds; none if there is no such round, or one phase. */
    double[] standing(Series series) {
        double whole = days * Math.floor(series.span() / days + SLACK);
        SampleBuilder phases = new SampleBuilder();
        double[] sums = new double[3];
        for (Series.Entry entry : series.entries()) {
            if (entry.time() > series.last() - whole) {
                double phase = phase(entry.time());
                phases.add(phase, Math.ceil(entry.count()));
                sums[0] += entry.count();
                sums[1] += entry.count() * Math.cos(2 * Math.PI * phase);
                sums[2] += entry.count() * Math.sin(2 * Math.PI * phase);
            }
        }
        if (Math.hypot(sums[1], sums[2]) >= SAME_PHASE * sums[0]) {
            return new double[0];
        }
        Sample seen = phases.build();
        double[] standing = new double[STANDING];
        double passed = seen.count(0);
        for (int k = 0, i = 0; k < STANDING; k++) {
            while (passed < (k + 0.5) * seen.weight() / STANDING) {
                passed += seen.count(++i);
            }
            standing[k * stride % STANDING] = seen.value(i);
        }
        return standing;
    }
}

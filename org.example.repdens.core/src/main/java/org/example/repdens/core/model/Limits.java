package org.example.repdens.core.model;

import java.util.List;

import org.example.repdens.core.observation.Recorded;

/** The lower and the upper limit of intervals for a group's true distribution, in the user's unit. */
public interface Limits {
    /** For the value with these masses below and above it, which add up to one. */
    double[] quantile(double massBelow, double massAbove);

    /** For P(Y > y). */
    double[] above(double y);

    double[] density(double y);

    double[] mean();

    /** For E max(Y − y, 0). */
    double[] excess(double y);

    double[] between(Result.Between limits);

    /** So many distributions that the group may truly have, all as likely. */
    List<Recorded> members(int count);

    /** What the result may truly be: so many rising values, all as likely. */
    default double[] values(Result result, int count) {
        return members(count).stream().mapToDouble(result::of).sorted().toArray();
    }
}

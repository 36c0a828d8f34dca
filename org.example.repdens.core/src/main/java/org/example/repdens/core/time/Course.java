package org.example.repdens.core.time;

import java.util.Arrays;
import java.util.List;

import org.example.repdens.core.numeric.Matrices;
import org.example.repdens.core.numeric.Vectors;

/** One group's way through time under a {@link TimeModel}. Immutable. */
public final class Course {
    private final TimeModel model;
    private final Series series;
    private final double spread;
    private final Departure own;
    private final double[][] sharedDoubt;
    private final double independence;
    private final double beyond;

    /**
     * The group's own departure from the shared pattern.
     *
     * @param anchor the columns where it is zero
     * @param freedom its effective number of parameters
     */
    record Departure(double[] anchor, double[] mean, double[][] covariance, double freedom) { }

    Course(TimeModel model, Series series, double spread, Departure own, double[][] sharedDoubt) {
        this.model = model;
        this.series = series;
        this.spread = spread;
        this.own = own;
        this.sharedDoubt = sharedDoubt;
        independence = model.runs().independence(series);
        beyond = series.mean(entry -> model.timeline().beyond(entry.time()));
    }

    double spread() {
        return spread;
    }

    /** What each of its values counts for, against an independent one. */
    public double independence() {
        return independence;
    }

    /** The columns less the group's own mean ones, then a one. A missing time is as any of the group's. */
    private double[] contrast(When when) {
        double[] contrast = Arrays.copyOf(model.level().columns(when), own.anchor.length + 1);
        for (int k = 0; k < own.anchor.length && !Double.isNaN(when.time()); k++) {
            contrast[k] -= own.anchor[k];
        }
        contrast[own.anchor.length] = 1;
        return contrast;
    }

    private double shift(double[] contrast) {
        return model.level().of(contrast) + model.level().of(own.anchor)
            + Vectors.dot(contrast, own.mean, own.mean.length);
    }

    private double ownDoubt(double[] contrast) {
        return Math.max(0, Matrices.quadratic(own.covariance, Arrays.copyOf(contrast, own.mean.length)));
    }

    /** All that time has added to one of its rows, which has this stretch. */
    public double drift(double time, double stretch) {
        return shift(contrast(When.of(time))) + spread * stretch * model.periodEffect(time);
    }

    /** For rows at these times, in the periods as they were. */
    public Exposure exposure(Series rows) {
        return new Exposure(model, rows);
    }

    /**
     * From a new period to one of the rows with this exposure.
     *
     * @param isOwn whether they are the rows that the course was found from, which has taken some of their spread
     */
    public Move past(double time, Exposure exposure, boolean isOwn) {
        When when = When.of(time);
        double[] contrast = contrast(when);
        double left = isOwn ? Math.max(0.5, 1 - own.freedom / Math.max(1, independence * series.count() - 1)) : 1;
        double stretch = model.stretch().at(time);
        return new Move(shift(contrast), spread * Math.exp(stretch) * exposure.taken(time),
            isOwn ? 0 : ownDoubt(contrast), stretch + Math.log(Math.sqrt(left) / exposure.widening()), 0,
            model.pile().at(time), 0);
    }

    /** For a new period. The exposure is that of the group's own rows. */
    public Move future(When when, Exposure exposure) {
        double[] contrast = contrast(when);
        // The family takes the periods for noise of the group's own, and so has counted them once.
        double counted = series.size() == 0 ? 0 : model.periodVariance() / (independence * series.count());
        double unsure = ownDoubt(contrast) + Math.max(0, Matrices.quadratic(sharedDoubt, contrast)
            + spread * spread * (exposure.unseen() - counted));
        double distance = Math.abs(model.timeline().beyond(when.time()) - beyond);
        for (int part = 0; part < model.own().size(); part++) {
            unsure += (model.level().blocks().variances()[part] + model.own().variances()[part])
                * model.level().parts().get(part).varianceBeyond(Math.min(1, distance));
        }
        double[] ofStretch = model.stretch().columns(when);
        double[] ofPile = model.pile().columns(when);
        return new Move(shift(contrast), 0, unsure, model.stretch().of(ofStretch),
            model.stretch().variance(ofStretch) + model.spreadDoubt(), model.pile().of(ofPile),
            model.pile().variance(ofPile));
    }

    /** Times that stand for this one in all seasons. */
    public List<When> allSeasons(double time) {
        return model.hasSeasons() ? model.timeline().allSeasons(time, series) : List.of(When.of(time));
    }

    /** Whether the time lies far past the data. Where nothing moves with time, the group's own count as such. */
    public boolean isFar(double time) {
        Timeline line = model.timeline();
        boolean byOwn = series.size() > 0 && !model.moves();
        return line.isFar(time, byOwn ? Math.min(line.first(), series.time(0)) : line.first(),
            byOwn ? Math.max(line.last(), series.last()) : line.last());
    }

    /** Whether training had no rows in the time's season, on its weekday, or at its hour. */
    public boolean isUnseenSeason(double time) {
        return model.timeline().isUnseenSeason(time);
    }
}

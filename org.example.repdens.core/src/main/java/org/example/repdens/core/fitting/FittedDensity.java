package org.example.repdens.core.fitting;

import java.util.List;
import java.util.Optional;

import org.example.repdens.core.InputException;
import org.example.repdens.core.covariates.TraitNote;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.data.Traits;
import org.example.repdens.core.family.Component;
import org.example.repdens.core.family.Density;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.family.Role;
import org.example.repdens.core.model.Distribution;
import org.example.repdens.core.text.Words;
import org.example.repdens.core.time.Change;

/** A group's estimated distribution, with how it was found. Immutable. */
public final class FittedDensity extends Density {
    private final Method method;
    private final long sampleSize;
    private final Outcome outcome;
    private final Judge judge;

    FittedDensity(DensityFamily family, Distribution distribution, Method method, long sampleSize, Outcome outcome,
        Judge judge) {
        super(family, outcome.theta(), distribution);
        this.method = method;
        this.sampleSize = sampleSize;
        this.outcome = outcome;
        this.judge = judge;
    }

    Judge judge() {
        return judge;
    }

    Outcome outcome() {
        return outcome;
    }

    /**
     * For the group's rows that have these covariates, and are like its own in all others. Only those count that vary
     * within groups; a fit itself is for rows like the group's own, at their own times. With a time among them, it is
     * for a new period at that time, in its season; in a family with time but without one here, as {@link #asOf} for
     * the latest in training.
     */
    public FittedDensity at(Traits covariates) {
        return covariates.isEmpty() ? this : judge.at(covariates).orElse(this);
    }

    /** As {@link #at}, for a new period at this time, over all seasons. A family without time ignores it. */
    public FittedDensity asOf(double time, Traits covariates) {
        return judge.asOf(time, covariates).orElseGet(() -> at(covariates));
    }

    /** A break in the group's values over time that the estimate does not follow. */
    public Optional<Change> change() {
        return judge.change();
    }

    /** What each of the group's values counts for: less than one where neighbours in time are alike. */
    public double independence() {
        return judge.independence();
    }

    /** For rows of the group that are like the sample's, at their times and in the periods as they were. */
    public FittedDensity like(Sample other) {
        return judge.like(other).orElse(this);
    }

    /** Never {@link Method#AUTOMATIC}. */
    public Method method() {
        return method;
    }

    public long sampleSize() {
        return sampleSize;
    }

    /** How many components the fit uses. */
    public int components() {
        return outcome.theta().length;
    }

    /**
     * Of the values in the user's unit under the member with {@link #naturalParameters()}, less the group's own piles.
     */
    public double logLikelihood() {
        return outcome.logLikelihood();
    }

    /** Akaike's criterion, 2K − 2 log likelihood. */
    public double aic() {
        return outcome.aic();
    }

    /** Whether MLE or BLUP ran into a component's limit: the group is unlike the training groups, or too small. */
    public boolean reachedLimit() {
        for (int k = 0; k < components(); k++) {
            Component component = family().component(k);
            double slack = 1e-9 * (component.upperLimit() - component.lowerLimit());
            double theta = outcome.theta()[k];
            if (isLimited(family(), method, k)
                && (theta <= component.lowerLimit() + slack || theta >= component.upperLimit() - slack)) {
                return true;
            }
        }
        return false;
    }

    /** A level needs no limit, since any value tells it. BLUP takes all but the shapes from the posterior. */
    static boolean isLimited(DensityFamily family, Method method, int component) {
        Role role = family.role(component);
        return method == Method.MLE && role != Role.LEVEL || method == Method.BLUP && role == Role.SHAPE;
    }

    /** Intervals and a band at a level between 0 and 1, such as 0.9. */
    public Uncertainty uncertainty(double level) {
        if (!(level > 0 && level < 1)) {
            throw new InputException("The level of an interval must be between 0 and 1, such as 0.9, not "
                + Words.exact(level) + ".");
        }
        return new Uncertainty(this, judge.limits(level));
    }

    /** Empty without values, and in a family that is not predictive. Worked out at each call. */
    public Optional<Typicality> typicality() {
        return judge.typicality();
    }

    /** False if the search for the estimate failed, so that its numbers cannot be trusted. */
    public boolean isSettled() {
        return outcome.settled();
    }

    /** The group's covariates that were missing, never seen, or far outside training's range. */
    public List<TraitNote> traitNotes() {
        return judge.traitNotes();
    }
}

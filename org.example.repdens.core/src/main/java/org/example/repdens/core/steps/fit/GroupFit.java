package org.example.repdens.core.steps.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

import org.example.repdens.core.data.Sample;
import org.example.repdens.core.fitting.FittedDensity;
import org.example.repdens.core.fitting.Uncertainty;
import org.example.repdens.core.model.Result;
import org.example.repdens.core.observation.Recorded;
import org.example.repdens.core.steps.input.OwnLimits;
import org.example.repdens.core.steps.total.Totals;

/** What the questions are put to: one group's fit, with its values. It keeps what they share, so one per thread. */
final class GroupFit {
    /** The members are too few for intervals at a higher level. */
    static final double HIGHEST_LEVEL = 0.99;

    /** So many members stand for the posterior in totals, ranks and comparisons. */
    private static final int MEMBERS = 256;
    private static final int ROUGH_MEMBERS = 16;

    private final FittedDensity own;
    private final FittedDensity fit;
    private final Sample sample;
    private final OwnLimits ownLimits;
    private final double level;
    /** These are made when first needed. */
    private Uncertainty posterior;
    private Totals totals;
    private RoughTotals roughTotals;
    /** These two serve return periods in years. */
    private GroupFit yearRound = this;
    private Pace pace = Pace.UNKNOWN;

    /** From few members: as they are, and without values further out than any that were seen. */
    record RoughTotals(Totals whole, Totals supported) { }

    /**
     * @param own the fit for rows like the group's own, and the next that for the rows that are asked of
     * @param level of the intervals, or zero
     */
    GroupFit(FittedDensity own, FittedDensity fit, Sample sample, OwnLimits ownLimits, double level) {
        this.own = own;
        this.fit = fit;
        this.sample = sample;
        this.ownLimits = ownLimits;
        this.level = level;
    }

    /** For return periods in years, with the rows that are asked of and the same over all seasons. */
    GroupFit inYears(Pace known, Occasion asked, Occasion allSeasons) {
        pace = known;
        yearRound = allSeasons.equals(asked) ? this : new GroupFit(own, allSeasons.in(own), sample, ownLimits, level);
        return this;
    }

    GroupFit yearRound() {
        return yearRound;
    }

    Pace pace() {
        return pace;
    }

    FittedDensity fit() {
        return fit;
    }

    /** The one to hold against the group's values. */
    FittedDensity own() {
        return own;
    }

    Sample sample() {
        return sample;
    }

    OwnLimits ownLimits() {
        return ownLimits;
    }

    double level() {
        return level;
    }

    /** Empty without intervals. */
    Optional<Uncertainty> uncertainty() {
        return level > 0 ? Optional.of(posterior()) : Optional.empty();
    }

    /** Its members do not depend on the level, so they are there without intervals too. */
    Uncertainty posterior() {
        if (posterior == null) {
            posterior = fit.uncertainty(posteriorLevel());
        }
        return posterior;
    }

    double posteriorLevel() {
        return level > 0 ? level : FitOptions.defaults().level();
    }

    List<Recorded> members() {
        return posterior().members(MEMBERS);
    }

    double[] possible(Result result) {
        return posterior().values(result, MEMBERS);
    }

    /** For the quantile with this probability. */
    double[] possibleValues(double probability) {
        return Arrays.stream(possible(new Result.Quantile(Math.log(probability / (1 - probability)))))
            .map(fit.distribution().recorded()::rounded).toArray();
    }

    /** A fit has one count. */
    Totals totals(int count) {
        if (totals == null) {
            totals = new Totals(members(), count, 0);
        }
        return totals;
    }

    RoughTotals roughTotals(int count) {
        if (roughTotals == null) {
            List<Recorded> few = posterior().members(ROUGH_MEMBERS);
            roughTotals = new RoughTotals(new Totals(few, count, 0), new Totals(few, count, unseen()));
        }
        return roughTotals;
    }

    /** The chance in either tail where none of all the values seen is expected; zero in a bounded family. */
    double unseen() {
        return fit.family().population().map(population -> population.unseen(sample.size())).orElse(0.0);
    }

    /** Whether all of the values that the family allows lie on one side of the threshold. */
    boolean isBeyondBounds(double threshold) {
        return threshold >= fit.family().highestPossible() || threshold < fit.family().lowestPossible();
    }
}

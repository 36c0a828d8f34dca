package org.example.repdens.core.rows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

import org.example.repdens.core.InputException;
import org.example.repdens.core.covariates.Effects;
import org.example.repdens.core.covariates.Shift;
import org.example.repdens.core.covariates.TermSummary;
import org.example.repdens.core.data.Rows;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.data.Traits;
import org.example.repdens.core.numeric.Cholesky;
import org.example.repdens.core.observation.Repeats;
import org.example.repdens.core.text.Words;
import org.example.repdens.core.time.TimeWords;

/**
 * What training has learnt of time and of the covariates that vary within groups. Immutable.
 *
 * @param effects on a row's level, on the log of its spread, and on the log odds of the pile if there is one
 * @param spread the standard deviation of an ordinary row in a usual group, on the working scale
 * @param slopes the terms on which groups have their own slopes; never changed, like the next two
 * @param lineMean like lineCovariance, of the groups' levels and slopes
 */
public record RowModel(WorkingScale axis, Effects effects, double spread, int[] slopes, double[] lineMean,
        double[][] lineCovariance, Context context, PileChance pile, Optional<Timing> timing) {
    /** The responses of the effects. */
    public static final int LEVEL = 0;
    public static final int SPREAD = 1;
    public static final int PILE = 2;
    public static final int MOST_SLOPES = 2;

    public RowModel {
        if (!(spread > 0 && context.between() >= 0 && context.within() > 0 && pile.variance() >= 0
            && Cholesky.of(lineCovariance).isDefinite())
            || effects.responses() != (axis.recording().pile().isPresent() ? PILE + 1 : PILE)
            || Arrays.stream(slopes).anyMatch(term -> term >= effects.terms().size())) {
            throw new InputException("Its model of the rows is not one that training could have made.");
        }
    }

    /** What its covariates say of one row. */
    record Effect(Shift shift, double[] lines) {
        double level() {
            return shift.mean(LEVEL);
        }

        double stretch() {
            return Math.exp(shift.mean(SPREAD));
        }
    }

    Effect at(Traits traits) {
        double[] lines = new double[1 + slopes.length];
        Arrays.setAll(lines, k -> k == 0 ? 1 : effects.line(slopes[k - 1], traits));
        return new Effect(effects.at(traits), lines);
    }

    /** The covariates that it reads. */
    public List<String> names() {
        return effects.terms().stream().map(TermSummary::name).toList();
    }

    /**
     * False where there is only time, and no value depends on it: the family is then that of the values as they are.
     */
    public boolean moves() {
        return !effects.terms().isEmpty() || timing.filter(known -> known.model().moves()).isPresent();
    }

    /** Whether a group's values are alike where they are close in time. */
    public boolean hasRuns() {
        return timing.filter(known -> known.model().hasRuns()).isPresent();
    }

    public RowModel with(Repeats repeats) {
        return new RowModel(new WorkingScale(axis.recording().with(repeats), axis.transform(), axis.least()), effects,
            spread, slopes, lineMean, lineCovariance, context, pile, timing);
    }

    /** NaN for a row that has none. */
    public double[] times(Rows rows) {
        return Timing.times(rows, timing.map(Timing::column));
    }

    /** Empty without a time. */
    public Optional<TimeWords> timeWords() {
        return timing.map(known -> new TimeWords(known.model(), known.column(), axis.transform()));
    }

    public boolean hasPile() {
        return axis.recording().pile().isPresent();
    }

    /** For a group with these values. Those without rows of their own count as rows of which nothing is known. */
    public GroupRows of(Sample sample) {
        return new GroupRows(this, sample);
    }

    /** What was found, in the user's words. */
    public List<String> notes() {
        List<String> names = names();
        List<String> notes = new ArrayList<>();
        if (!names.isEmpty()) {
            notes.add(Words.quotedList(names) + (names.size() == 1 ? " varies" : " vary") + " within groups, and so "
                + (names.size() == 1 ? "moves" : "move") + " each row.");
        }
        if (slopes.length > 0) {
            notes.add("Each group has its own slope on " + Words.quotedList(Arrays.stream(slopes).mapToObj(names::get)
                .toList()) + ".");
        }
        timeWords().map(TimeWords::notes).ifPresent(notes::addAll);
        return notes;
    }
}

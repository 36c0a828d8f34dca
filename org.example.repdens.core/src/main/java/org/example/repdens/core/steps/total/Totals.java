package org.example.repdens.core.steps.total;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;

import org.example.repdens.core.observation.Recorded;
import org.example.repdens.core.observation.Recording;
import org.example.repdens.core.observation.Steps;

/**
 * The total of a group's next values. They are independent under each member of the posterior, but all come from the
 * same one, so that what is unknown about the group does not average out. Immutable.
 */
public final class Totals {
    private static final int HALVINGS = 50;
    /** As a share of the way from the lowest member's quantile. */
    private static final double PRECISION = 1e-9;

    private final List<SumCurve> curves = new ArrayList<>();
    /** Rounds a total to the steps that it can have. */
    private final Recording steps;

    /**
     * @param members all as likely
     * @param unseen a value further out than this chance in either tail counts as lying there; may be zero
     */
    public Totals(List<Recorded> members, int count, double unseen) {
        Adder adder = new Adder();
        Recording recording = members.get(0).recording();
        for (int m = 0; m < members.size(); m++) {
            if (m > 0 && members.get(m) == members.get(m - 1)) {
                curves.add(curves.get(m - 1));
            } else {
                OneValue one = OneValue.of(members.get(m), unseen, adder);
                curves.add(new SumCurve(adder.times(one.lumps(), count), count * one.origin(),
                    count * recording.lowest(), count * recording.highest()));
            }
        }
        steps = steps(members.get(0), count);
    }

    private static Recording steps(Recorded member, int count) {
        Steps own = member.recording().steps();
        Recording one = Recording.PLAIN.with(own);
        boolean even = DoubleStream.concat(Arrays.stream(member.piles().values()),
            Arrays.stream(member.recording().cells().values()))
            .allMatch(value -> Math.abs(one.rounded(value) - value) <= 1e-6 * own.size());
        return !even ? Recording.PLAIN : Recording.PLAIN.with(new Steps(own.size(),
            BigDecimal.valueOf(own.origin()).multiply(BigDecimal.valueOf(count)).doubleValue(), own.use()));
    }

    /** Of one value under a member, with its far tails as above. */
    public static double standardDeviation(Recorded member, double unseen) {
        return Math.sqrt(OneValue.of(member, unseen, new Adder()).lumps().variance());
    }

    /** The least total with this chance at or below it, over all members. */
    public double quantile(double probability) {
        DoubleSummaryStatistics own = curves.stream().mapToDouble(curve -> curve.quantile(probability))
            .summaryStatistics();
        double low = own.getMin();
        double high = reaches(low, probability) ? low : own.getMax();
        for (int step = 0; step < HALVINGS && high - low > PRECISION * (low - own.getMin()); step++) {
            double middle = (low + high) / 2;
            if (reaches(middle, probability)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        double found = high;
        double jump = curves.stream().mapToDouble(curve -> curve.knotUpTo(found)).max().orElseThrow();
        return steps.rounded(jump > low ? jump : found);
    }

    private boolean reaches(double total, double probability) {
        double sum = 0;
        for (SumCurve curve : curves) {
            sum += curve.chanceUpTo(total);
        }
        return sum >= probability * curves.size();
    }

    /** Each member's own quantile, in rising order. */
    public double[] ownQuantiles(double probability) {
        return curves.stream().mapToDouble(curve -> steps.rounded(curve.quantile(probability))).sorted().toArray();
    }
}

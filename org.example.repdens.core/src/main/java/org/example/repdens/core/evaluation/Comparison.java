package org.example.repdens.core.evaluation;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

import org.example.repdens.core.data.Tail;

/**
 * What an evaluation found. Cross-entropies are in nats, for densities in the user's unit; lower is better.
 *
 * @param entries by band, then by estimator; bands without groups are left out, and {@link SizeBand#ALL} is last
 * @param best the estimator with the least mean over all tested groups, among those with no non-finite result
 * @param verdict a headline that says whether learning from the other groups helps, and a line for each finding. One
 *     from an earlier release is a single paragraph.
 * @param gains what the verdict rests on: over the plain ways, and then over those that judge the covariates
 * @param tail where the levels lie
 * @param caveats the warnings of the run
 */
public record Comparison(List<Entry> entries, Estimator best, String verdict, List<Gain> gains, Tail tail,
    List<String> caveats) {
    public Comparison {
        entries = List.copyOf(entries);
        gains = List.copyOf(gains);
        caveats = List.copyOf(caveats);
    }

    /**
     * How far the Fit node's default lies ahead of another way, group by group.
     *
     * @param miss as a share of the other way's
     * @param loss in cross-entropy
     */
    public record Gain(Estimator over, Difference miss, Difference loss) { }

    /**
     * One estimator in one band. A figure that does not exist is NaN.
     *
     * @param groups the tested groups in the band
     * @param nonFinite those where it could not be fitted or held a value impossible; they are in no other figure
     * @param mean of the groups' cross-entropies; it can be negative, or huge for a poor estimator
     * @param sd their standard deviation
     * @param sensitivity the range of five means, each with a fifth of the training groups left out
     * @param excess the mean of this estimator's result less the overall best one's, group by group
     * @param excessError the standard error of the excess
     * @param tails one for each {@link Level}
     */
    public record Entry(SizeBand band, Estimator estimator, int groups, int nonFinite, double mean, double sd,
        double sensitivity, double excess, double excessError, List<LevelScore> tails) {
        public LevelScore tail(Level level) {
            return tails.get(level.ordinal());
        }

        /** One of its figures, with the margin that its number of groups calls for. */
        public Difference withMargin(Measured figure) {
            return Difference.of(figure, groups - nonFinite);
        }

        public Difference lossAboveBest() {
            return withMargin(new Measured(excess, excessError));
        }
    }

    /**
     * How an estimator did at one level, in the groups where it had an estimate.
     *
     * @param passed the mean of the groups' shares of held-out values that passed the level
     * @param score the mean of the groups' quantile scores; lower is better
     * @param excess this estimator's score less that of the one with the best cross-entropy, group by group
     */
    public record LevelScore(Measured passed, double score, Measured excess) {
        static final LevelScore NONE = new LevelScore(new Measured(Double.NaN, Double.NaN), Double.NaN,
            new Measured(Double.NaN, Double.NaN));

        DoubleStream figures() {
            return DoubleStream.of(passed.value(), passed.error(), score, excess.value(), excess.error());
        }
    }

    /** False for a comparison that the first release saved. */
    public boolean hasTails() {
        return entries.stream().anyMatch(entry -> !entry.tail(Level.TENTH).equals(LevelScore.NONE));
    }

    public List<SizeBand> bands() {
        return entries.stream().map(Entry::band).distinct().toList();
    }

    public List<Estimator> estimators() {
        return entries.stream().map(Entry::estimator).distinct().toList();
    }

    public Optional<Entry> entry(SizeBand band, Estimator estimator) {
        return entries.stream().filter(entry -> entry.band() == band && entry.estimator() == estimator).findFirst();
    }
}

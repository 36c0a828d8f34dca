package org.example.repdens.core.evaluation;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/**
 * What an evaluation found. Cross-entropies are in nats, for densities in the user's unit; lower is better.
 *
 * @param entries by band, then by estimator; bands without groups are left out, and {@link SizeBand#ALL} is last
 * @param best the estimator with the least mean over all tested groups, among those with no non-finite result
 * @param verdict a few sentences that say which did best, and whether its tails hold
 */
public record Comparison(List<Entry> entries, Estimator best, String verdict) {
    public Comparison {
        entries = List.copyOf(entries);
    }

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
        double sensitivity, double excess, double excessError, List<Tail> tails) {
        public Tail tail(Level level) {
            return tails.get(level.ordinal());
        }
    }

    /**
     * How an estimator did at one level, in the groups where it had an estimate.
     *
     * @param passed the mean of the groups' shares of held-out values that passed the level
     * @param score the mean of the groups' quantile scores; lower is better
     * @param excess this estimator's score less that of the one with the best cross-entropy, group by group
     */
    public record Tail(Measured passed, double score, Measured excess) {
        static final Tail NONE = new Tail(new Measured(Double.NaN, Double.NaN), Double.NaN,
            new Measured(Double.NaN, Double.NaN));

        DoubleStream figures() {
            return DoubleStream.of(passed.value(), passed.error(), score, excess.value(), excess.error());
        }
    }

    /** False for a comparison that the first release saved. */
    public boolean hasTails() {
        return entries.stream().anyMatch(entry -> !entry.tail(Level.TENTH).equals(Tail.NONE));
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

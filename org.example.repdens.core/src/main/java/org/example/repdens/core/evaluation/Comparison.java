package org.example.repdens.core.evaluation;

import java.util.List;
import java.util.Optional;

/**
 * What an evaluation found. Cross-entropies are in nats, for densities in the user's unit; lower is better.
 *
 * @param entries by band, then by estimator; bands without groups are left out, and {@link SizeBand#ALL} is last
 * @param best the estimator with the least mean over all tested groups, among those with no non-finite result
 * @param verdict one sentence that says which did best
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
     * @param mean of the groups' leave-one-out cross-entropies; it can be negative, or huge for a poor estimator
     * @param sd their standard deviation
     * @param sensitivity the range of five means, each with a fifth of the training groups left out
     * @param excess the mean of this estimator's result less the overall best one's, group by group
     * @param excessError the standard error of the excess
     */
    public record Entry(SizeBand band, Estimator estimator, int groups, int nonFinite, double mean, double sd,
        double sensitivity, double excess, double excessError) { }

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

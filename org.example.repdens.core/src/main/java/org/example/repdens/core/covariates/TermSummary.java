package org.example.repdens.core.covariates;

import java.util.List;
import java.util.stream.DoubleStream;

/**
 * A covariate, or the pair of coordinates, as training met it.
 *
 * @param columns its name, or the two coordinates'
 * @param quantiles of a number: from the least to the greatest, at even steps of probability
 * @param isLogarithmic whether a number's curve is drawn in its logarithm
 * @param categories of a text: the most frequent first
 */
public record TermSummary(Kind kind, List<String> columns, List<Double> quantiles, boolean isLogarithmic,
    List<String> categories) {

    public enum Kind { NUMBER, CATEGORY, PLACE }

    public TermSummary {
        columns = List.copyOf(columns);
        quantiles = List.copyOf(quantiles);
        categories = List.copyOf(categories);
    }

    public String name() {
        return String.join(", ", columns);
    }

    /** The stored quantile nearest to the probability; a value that some training group had. For numbers only. */
    public double quantile(double probability) {
        return quantiles.get((int) Math.round(probability * (quantiles.size() - 1)));
    }

    /** A number's 5th, 25th, 50th, 75th and 95th percentiles; none for the other kinds. */
    public List<Double> values() {
        return quantiles.isEmpty() ? List.of()
            : DoubleStream.of(0.05, 0.25, 0.5, 0.75, 0.95).mapToObj(this::quantile).toList();
    }
}

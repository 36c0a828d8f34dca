package org.example.repdens.core.covariates;

import java.util.Arrays;

/** The effects of a wide term's categories on one response, taken as independent. Immutable. */
final class Levels {
    private final Categories term;
    private final double prior;
    private final double[] means;
    private final double[] variances;
    /** The mean effect over the training groups, and its variance. */
    private final double centre;
    private final double centreVariance;

    /** @param prior the variance of the law that the effects come from */
    Levels(Categories term, double prior, double[] means, double[] variances) {
        this.term = term;
        this.prior = prior;
        this.means = means;
        this.variances = variances;
        double sum = 0;
        double spread = 0;
        for (int code = 0; code < means.length; code++) {
            sum += term.frequency(code) * means[code];
            spread += term.frequency(code) * term.frequency(code) * variances[code];
        }
        centre = sum;
        centreVariance = spread;
    }

    /** Before any data. */
    static Levels unknown(Categories term, double prior) {
        double[] variances = new double[term.size()];
        Arrays.fill(variances, prior);
        return new Levels(term, prior, new double[term.size()], variances);
    }

    /** The posterior given each category's total weight and weighted sum of residuals. */
    static Levels given(Categories term, double prior, double[] weights, double[] sums) {
        double[] variances = Arrays.stream(weights).map(weight -> 1 / (weight + 1 / prior)).toArray();
        double[] means = new double[sums.length];
        Arrays.setAll(means, code -> variances[code] * sums[code]);
        return new Levels(term, prior, means, variances);
    }

    double prior() {
        return prior;
    }

    double centre() {
        return centre;
    }

    double centreVariance() {
        return centreVariance;
    }

    /** Not centred; zero for a group without a known category. */
    double raw(int code) {
        return code < 0 ? 0 : means[code];
    }

    double rawVariance(int code) {
        return variances[code];
    }

    /** Centred. A missing category is that of some training group; an unseen one is a new draw from the law. */
    double effect(int code) {
        return code == Categories.MISSING ? 0 : raw(code) - centre;
    }

    /** Of a known category's centred effect. */
    double variance(int code) {
        return Math.max(0, variances[code] * (1 - 2 * term.frequency(code)) + centreVariance);
    }

    /** The covariance over the training groups of two responses' estimated effects. */
    double covariance(Levels other) {
        double sum = 0;
        for (int code = 0; code < means.length; code++) {
            sum += term.frequency(code) * effect(code) * other.effect(code);
        }
        return sum;
    }

    /** The variance over the training groups of the true effects. */
    double variation() {
        double sum = covariance(this);
        for (int code = 0; code < means.length; code++) {
            sum += term.frequency(code) * variance(code);
        }
        return sum;
    }

    double squares() {
        return Arrays.stream(means).map(mean -> mean * mean).sum();
    }

    /** The effective number of parameters, if all else were known. */
    double freedom() {
        return Arrays.stream(variances).map(variance -> 1 - variance / prior).sum();
    }

    /** Of the posterior precision over the prior's. */
    double logDeterminantRatio() {
        return Arrays.stream(variances).map(variance -> Math.log(prior / variance)).sum();
    }

    void write(FieldSink sink) {
        sink.key("levels").numbers(prior).numbers(means).numbers(variances);
    }

    static Levels read(FieldSource source, Categories term) {
        return new Levels(term, Fields.readPositive(source.key("levels"), 1)[0], source.numbers(term.size()),
            Fields.readPositive(source, term.size()));
    }
}

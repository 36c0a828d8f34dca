package org.example.repdens.core.steps.fit;

import java.util.Optional;

import org.example.repdens.core.data.Sample;
import org.example.repdens.core.fitting.FittedDensity;
import org.example.repdens.core.fitting.Uncertainty;

/** What the questions are put to: one group's fit, with its values. For one thread. */
final class GroupFit {
    private final FittedDensity fit;
    private final Sample sample;
    private final Optional<Uncertainty> uncertainty;

    GroupFit(FittedDensity fit, Sample sample, FitOptions options) {
        this.fit = fit;
        this.sample = sample;
        uncertainty = options.hasIntervals() ? Optional.of(fit.uncertainty(options.level())) : Optional.empty();
    }

    FittedDensity fit() {
        return fit;
    }

    Sample sample() {
        return sample;
    }

    /** Empty without intervals. */
    Optional<Uncertainty> uncertainty() {
        return uncertainty;
    }

    Uncertainty limits() {
        return uncertainty.orElseThrow();
    }

    /** Whether all of the values that the family allows lie on one side of the threshold. */
    boolean isBeyondBounds(double threshold) {
        return threshold >= fit.family().highestPossible() || threshold < fit.family().lowestPossible();
    }
}

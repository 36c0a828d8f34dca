package org.example.repdens.core.rows;

import java.util.Optional;

import org.example.repdens.core.data.Censoring;
import org.example.repdens.core.data.Observation;
import org.example.repdens.core.data.Scale;
import org.example.repdens.core.model.Transform;
import org.example.repdens.core.observation.Reading;
import org.example.repdens.core.observation.Recording;

/**
 * The working scale on which covariates add up, with the way in which its values are recorded.
 *
 * @param least the least value above zero in training, which on the log scale stands in for those without a logarithm
 */
public record WorkingScale(Recording recording, Transform transform, double least) {
    /** Where on the working scale an observation lies; it has no length if it was not rounded. */
    record Stretch(double from, double middle, double to) { }

    /** Empty for one at the shared pile. */
    Optional<Stretch> stretch(Observation observation) {
        double y = observation.value();
        if (observation.censoring() == Censoring.WITHIN) {
            Reading range = Reading.range(y, observation.upTo(), 1);
            double start = range.start(recording);
            double end = range.end(recording);
            return end <= recording.lowerEnd() && recording.isPile(recording.lowest()) ? Optional.empty()
                : between(start <= recording.lowerEnd() ? Double.NEGATIVE_INFINITY : start,
                    end >= recording.upperEnd() ? Double.POSITIVE_INFINITY : end);
        }
        if (observation.censoring() == Censoring.ABOVE) {
            return between(Reading.of(y, Double.POSITIVE_INFINITY, 1).start(recording), Double.POSITIVE_INFINITY);
        }
        if (observation.censoring() == Censoring.BELOW) {
            double end = Reading.of(Double.NEGATIVE_INFINITY, y, 1).end(recording);
            return end <= recording.lowerEnd() && recording.isPile(recording.lowest()) ? Optional.empty()
                : between(Double.NEGATIVE_INFINITY, end);
        }
        y = Math.max(recording.lowest(), Math.min(recording.highest(), y));
        if (recording.isPile(y)) {
            return Optional.empty();
        }
        Recording.Span span = recording.span(y);
        if (recording.step() > 0 || Double.isInfinite(span.end() - span.start())) {
            return between(span.start() <= recording.lowerEnd() ? Double.NEGATIVE_INFINITY : span.start(),
                span.end() >= recording.upperEnd() ? Double.POSITIVE_INFINITY : span.end());
        }
        double middle = toWorking(span.middle());
        double half = (span.end() - span.start()) / 2 * Math.exp(transform.logJacobian(middle));
        return Double.isInfinite(middle) ? between(Double.NEGATIVE_INFINITY, least)
            : Optional.of(new Stretch(middle - half, middle, middle + half));
    }

    private Optional<Stretch> between(double start, double end) {
        double from = toWorking(start);
        double to = Double.isFinite(toWorking(end)) || end > 0 ? toWorking(end) : toWorking(least);
        double middle = Double.isInfinite(from) ? to : Double.isInfinite(to) ? from : (from + to) / 2;
        return Optional.of(new Stretch(from, Double.isFinite(middle) ? middle : toWorking(least), to));
    }

    double toWorking(double hidden) {
        return transform.toWorking(hidden);
    }

    /** That of the values which the family learns from: any value that the scale allows, as it is. */
    public Recording adjusted() {
        return transform.scale() == Scale.LOG ? Recording.within(0, Double.POSITIVE_INFINITY) : Recording.PLAIN;
    }
}

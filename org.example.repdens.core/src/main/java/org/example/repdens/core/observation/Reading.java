package org.example.repdens.core.observation;

import java.util.ArrayList;
import java.util.List;

import org.example.repdens.core.data.Ranges;
import org.example.repdens.core.data.Sample;

/**
 * All that is known of some equal values, as the table shows it: one value, a range with both of its ends, or all
 * beyond one limit.
 *
 * @param count of observations, or their scaled weight
 * @param shift what the row's covariates add to the value, in the model's coordinate x
 * @param stretch the factor by which they widen it
 * @param isRange whether its ends belong to it, as in 90+ and unlike in &gt;90
 */
public record Reading(double from, double to, double count, double shift, double stretch, boolean isRange) {

    public Reading(double from, double to, double count, double shift, double stretch) {
        this(from, to, count, shift, stretch, from < to && Double.isFinite(to - from));
    }

    public static Reading range(double from, double to, double count) {
        return new Reading(from, to, count, 0, 1, true);
    }
    public static Reading of(double from, double to, double count) {
        return new Reading(from, to, count, 0, 1);
    }

    public static List<Reading> of(Sample sample) {
        List<Reading> readings = new ArrayList<>(sample.distinct());
        for (int i = 0; i < sample.distinct(); i++) {
            readings.add(of(sample.value(i), sample.value(i), sample.count(i)));
        }
        Sample below = sample.censoredBelow();
        for (int i = 0; i < below.distinct(); i++) {
            readings.add(of(Double.NEGATIVE_INFINITY, below.value(i), below.count(i)));
        }
        Sample above = sample.censoredAbove();
        for (int i = 0; i < above.distinct(); i++) {
            readings.add(of(above.value(i), Double.POSITIVE_INFINITY, above.count(i)));
        }
        Ranges ranges = sample.ranges();
        for (int i = 0; i < ranges.distinct(); i++) {
            readings.add(range(ranges.from(i), ranges.to(i), ranges.count(i)));
        }
        return readings;
    }

    public boolean isExact() {
        return from == to;
    }

    /** Where its stretch of the hidden axis starts. All beyond a cap is recorded as the cap. */
    public double start(Recording recording) {
        if (fallsBetweenSteps(recording)) {
            return recording.span(from / 2 + to / 2).start();
        }
        double start = Double.isInfinite(to) && !isRange ? recording.edgeAbove(from) : recording.edgeBelow(from);
        return start == Double.POSITIVE_INFINITY ? recording.edgeBelow(recording.highest()) : start;
    }

    public double end(Recording recording) {
        if (fallsBetweenSteps(recording)) {
            return recording.span(from / 2 + to / 2).end();
        }
        double end = Double.isInfinite(from) ? recording.edgeBelow(to) : recording.edgeAbove(to);
        return end == Double.NEGATIVE_INFINITY && !recording.isPile(recording.lowest())
            ? recording.edgeAbove(recording.lowest()) : end;
    }

    /** A range that holds no possible value stands for the nearest. */
    private boolean fallsBetweenSteps(Recording recording) {
        return isRange && to > recording.lowest() && to < recording.highest()
            && recording.edgeBelow(from) >= recording.edgeAbove(to);
    }
}

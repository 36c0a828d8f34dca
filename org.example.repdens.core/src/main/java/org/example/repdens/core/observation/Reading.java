package org.example.repdens.core.observation;

import java.util.ArrayList;
import java.util.List;

import org.example.repdens.core.data.Sample;

/**
 * All that is known of some equal values, as the table shows it: one value, a range with both of its ends, or all
 * beyond one limit.
 *
 * @param count of observations, or their scaled weight
 * @param shift what the row's covariates add to the value, in the model's coordinate x
 * @param stretch the factor by which they widen it
 */
public record Reading(double from, double to, double count, double shift, double stretch) {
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
        return readings;
    }

    public boolean isExact() {
        return from == to;
    }

    /** Where its stretch of the hidden axis starts. All beyond a cap is recorded as the cap. */
    public double start(Recording recording) {
        double start = Double.isInfinite(to) ? recording.edgeAbove(from) : recording.edgeBelow(from);
        return start == Double.POSITIVE_INFINITY ? recording.edgeBelow(recording.highest()) : start;
    }

    public double end(Recording recording) {
        double end = Double.isInfinite(from) ? recording.edgeBelow(to) : recording.edgeAbove(to);
        return end == Double.NEGATIVE_INFINITY && !recording.isPile(recording.lowest())
            ? recording.edgeAbove(recording.lowest()) : end;
    }
}

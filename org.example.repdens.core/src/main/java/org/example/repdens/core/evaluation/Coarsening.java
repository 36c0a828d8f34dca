package org.example.repdens.core.evaluation;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;

import org.example.repdens.core.data.Ranges;
import org.example.repdens.core.data.Sample;

/**
 * Moves values and forecasts alike to what is known of every value of a group: into the stretch without censoring, and
 * to the middle of its ranges, with those that overlap as one. It keeps the order, so a quantile score stays proper.
 */
final class Coarsening {

    private final double floor;
    private final double ceiling;
    /** The end of each joined range, by its start. */
    private final NavigableMap<Double, Double> blocks = new TreeMap<>();

    Coarsening(Sample sample) {
        Ranges ranges = sample.ranges();
        ranges.bounded().forEach(i -> {
            Map.Entry<Double, Double> last = blocks.lastEntry();
            blocks.merge(last != null && ranges.from(i) < last.getValue() ? last.getKey() : ranges.from(i),
                ranges.to(i),
                Math::max);
        });
        floor = middle(DoubleStream.of(sample.censoredBelow().values()).max().orElse(Double.NEGATIVE_INFINITY), false);
        ceiling = middle(DoubleStream.concat(DoubleStream.of(sample.censoredAbove().values()), ranges.indices()
            .filter(i -> Double.isInfinite(ranges.to(i))).mapToDouble(ranges::from)).min()
            .orElse(Double.POSITIVE_INFINITY), false);
    }

    double of(Observations.Observed observed) {
        return switch (observed.censoring()) {
            case NONE -> of(observed.value());
            case BELOW -> Math.min(ceiling, floor);
            case ABOVE -> ceiling;
            case WITHIN -> of(observed.value() / 2 + observed.upTo() / 2);
        };
    }

    double of(double value) {
        return Math.min(ceiling, Math.max(floor, middle(value, true)));
    }

    /** A limit at the end of a range lies outside it. */
    private double middle(double value, boolean withEnds) {
        Map.Entry<Double, Double> block = withEnds ? blocks.floorEntry(value) : blocks.lowerEntry(value);
        return block == null || value > block.getValue() || value == block.getValue() && !withEnds ? value
            : block.getKey() / 2 + block.getValue() / 2;
    }
}

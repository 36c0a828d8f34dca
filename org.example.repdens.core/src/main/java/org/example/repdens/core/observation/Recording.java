package org.example.repdens.core.observation;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

import org.example.repdens.core.InputException;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.data.SampleBuilder;
import org.example.repdens.core.text.Words;

/**
 * What a table shows for a hidden value, and which values it can show. All are in the user's unit.
 *
 * @param lowest no value lies below this; minus infinity for an open tail
 * @param highest no value lies above this; infinity for an open tail
 * @param pile the value that has a probability of its own in each group, such as zero or a timeout
 * @param repeats how often groups have piles that are theirs alone
 */
public record Recording(double lowest, double highest, Steps steps, Cells cells, OptionalDouble pile,
        Repeats repeats) {
    /** Any value, as it is. */
    public static final Recording PLAIN = within(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    public Recording {
        if (!(lowest < highest)) {
            throw new InputException("The lowest possible value must be below the highest.");
        }
    }

    public static Recording within(double lowest, double highest) {
        return new Recording(lowest, highest, Steps.NONE, Cells.NONE, OptionalDouble.empty(), Repeats.RARE);
    }

    public Recording with(Steps other) {
        return new Recording(lowest, highest, other, cells, pile, repeats);
    }

    public Recording with(Cells other) {
        return new Recording(lowest, highest, steps, other, pile, repeats);
    }

    public Recording with(Repeats other) {
        return new Recording(lowest, highest, steps, cells, pile, other);
    }

    public Recording withPile(double value) {
        return new Recording(lowest, highest, steps, cells, OptionalDouble.of(value), repeats);
    }

    public Recording withoutRounding() {
        return with(new Steps(steps.size(), steps.origin(), Steps.Use.IGNORED));
    }

    /** For a group with these values. Fine steps were only a habit of the training table, which it need not share. */
    public Recording suiting(Sample sample) {
        for (int i = 0; steps.use() == Steps.Use.FINE && i < sample.distinct(); i++) {
            if (!steps.holds(sample.value(i))) {
                return withoutRounding();
            }
        }
        return steps.use() == Steps.Use.FINE && !sample.ranges().isEmpty()
            && !sample.ranges().ends().allMatch(steps::holds) ? withoutRounding() : this;
    }

    /** The step between the possible values if they are coarse, else zero. In a list it is no more than any gap. */
    public double step() {
        return steps.use() == Steps.Use.COARSE ? steps.size() : 0;
    }

    public boolean isPile(double y) {
        return pile.isPresent() && pile.getAsDouble() == y;
    }

    /** Where the hidden axis ends. */
    public double lowerEnd() {
        return cells.hasFloor() ? Double.NEGATIVE_INFINITY : cells.hidden(step() == 0 ? lowest
            : isPile(lowest) ? steps.edgeAbove(lowest) : steps.edgeBelow(lowest));
    }

    public double upperEnd() {
        return cells.hasCap() ? Double.POSITIVE_INFINITY
            : cells.hidden(step() == 0 ? highest : steps.edgeAbove(highest));
    }

    /** The least value that a hidden one is recorded as. Fine rounding makes no zero of a positive value. */
    private double leastShown() {
        if (cells.hasFloor()) {
            return cells.values()[0];
        }
        boolean above = isPile(lowest) || lowest == 0 && step() == 0;
        return steps.round((above ? steps.edgeAbove(lowest) : steps.edgeBelow(lowest)) + steps.half());
    }

    private double greatestShown() {
        return cells.hasCap() ? highest : steps.round(steps.edgeAbove(highest) - steps.half());
    }

    /** The end of all hidden values that are recorded as y or less. */
    public double edgeAbove(double y) {
        int cell = cells.of(y);
        if (cell >= 0) {
            return cells.ends()[cell];
        }
        double slack = Steps.SLACK * steps.half();
        return y + slack < leastShown() ? lowerEnd() : y + slack >= greatestShown() ? upperEnd()
            : cells.hidden(cells.isList() && cells.nearest(y) >= 0 ? y : steps.edgeAbove(y));
    }

    /** The start of all hidden values that are recorded as y or more. */
    public double edgeBelow(double y) {
        int cell = cells.of(y);
        if (cell >= 0) {
            return cells.starts()[cell];
        }
        double slack = Steps.SLACK * steps.half();
        return y - slack <= leastShown() ? lowerEnd() : y - slack > greatestShown() ? upperEnd()
            : cells.hidden(cells.isList() && cells.nearest(y) >= 0 ? y : steps.edgeBelow(y));
    }

    /** What is recorded for the hidden value, but for the rounding to steps. */
    public double unrounded(double hidden) {
        return Math.max(lowest, Math.min(highest, cells.value(hidden)));
    }

    /** What is recorded for the hidden value. */
    public double recorded(double hidden) {
        return rounded(cells.value(hidden));
    }

    /** The nearest value that the smooth part can give. */
    public double rounded(double y) {
        int cell = cells.of(y);
        return cell >= 0 ? cells.values()[cell] : Math.max(leastShown(), Math.min(greatestShown(), steps.round(y)));
    }

    /** The nearest value that can be recorded. */
    public double nearest(double y) {
        int cell = cells.nearest(y);
        return isPile(y) ? y : cell >= 0 ? cells.values()[cell] : rounded(y);
    }

    /** All that is recorded for hidden values between these two, if that is a list or coarse, and no more than this. */
    public double[] between(double from, double to, int most) {
        DoubleStream.Builder values = DoubleStream.builder();
        double last = recorded(to);
        double y = recorded(from);
        for (int count = 0; step() > 0 && count < most; count++) {
            values.add(y);
            if (y >= last) {
                return values.build().toArray();
            }
            double next = recorded(edgeAbove(y));
            y = next > y ? next : rounded(y + step());
        }
        return new double[0];
    }

    /** Whether the value lies between those of a list or of coarse steps, and so counts as the nearest of them. */
    public boolean isOffList(double y) {
        return step() > 0 && y >= lowest && y <= highest && Math.abs(y - nearest(y)) > Steps.SLACK * step();
    }

    public boolean hasOffList(Sample sample) {
        return step() > 0 && Arrays.stream(sample.values()).anyMatch(this::isOffList);
    }

    /** As in: between the family's steps of 0.5. */
    public String offListWords() {
        return cells.isList() ? "off the family's list" : "between the family's steps of " + Words.number(step());
    }

    /** What the probability of a value is divided by, to stand beside densities. */
    double width(double y) {
        return steps.size() == 0 || isPile(y) && step() == 0 ? 1 : steps.size();
    }

    /** Where the hidden value of an exact one lies: in its cell, or within half a step of it. */
    public Span span(double y) {
        int cell = cells.nearest(y);
        if (cell >= 0) {
            double start = cells.starts()[cell];
            double end = cells.ends()[cell];
            return new Span(start, (start + end) / 2, end, Math.log((end - start) / width(y)), width(y));
        }
        double half = steps.size() / 2;
        return new Span(cells.hidden(y - half), cells.hidden(y), cells.hidden(y + half),
            cells.values().length == 0 ? 0 : Math.log(cells.slopeAt(y)), steps.size());
    }

    /**
     * The hidden values that are recorded as one value.
     *
     * @param logSlope of the hidden value in the recorded one
     * @param width what its probability is divided by, to stand beside densities; zero if it has none
     */
    public record Span(double start, double middle, double end, double logSlope, double width) { }

    /** A group's values as hidden ones, for a rough look: without piles, and censored at a floor or a cap. */
    public Sample roughlyHidden(Sample sample) {
        SampleBuilder exact = new SampleBuilder();
        SampleBuilder below = new SampleBuilder();
        SampleBuilder above = new SampleBuilder();
        for (Reading reading : Reading.of(repeats.thinned(sample, this))) {
            Span span = span(reading.from());
            double start = reading.isExact() ? span.start()
                : reading.isRange() ? reading.start(this) : edgeAbove(reading.from());
            double end = reading.isExact() ? span.end()
                : reading.isRange() ? reading.end(this) : edgeBelow(reading.to());
            double middle = reading.isExact() ? span.middle() : start / 2 + end / 2;
            if (reading.isExact() && isPile(reading.from())) {
                continue;
            }
            if (Double.isInfinite(reading.from()) || start == Double.NEGATIVE_INFINITY) {
                addFinite(below, end, reading.count());
            } else if (Double.isInfinite(reading.to()) || end == Double.POSITIVE_INFINITY) {
                addFinite(above, start, reading.count());
            } else if (step() > 0 || reading.isRange()) {
                // Two points with the variance of the step, so that a group within one has a spread.
                addFinite(exact, middle - (end - start) / Math.sqrt(12), reading.count() / 2);
                addFinite(exact, middle + (end - start) / Math.sqrt(12), reading.count() / 2);
            } else {
                addFinite(exact, middle, reading.count());
            }
        }
        return exact.build().withCensored(below.build(), above.build());
    }

    private static void addFinite(SampleBuilder sample, double value, double count) {
        if (Double.isFinite(value)) {
            sample.add(value, count);
        }
    }


}

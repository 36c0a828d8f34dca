package org.example.repdens.core.data;

import java.util.SortedMap;
import java.util.TreeMap;

import org.example.repdens.core.InputException;
import org.example.repdens.core.text.Words;

/**
 * Collects a group's ranges in bounded memory. Where too many differ, their ends are moved outwards to fewer binary
 * digits, which gives the same result in any order.
 */
public final class RangesBuilder {

    static final int MOST_DISTINCT = 4096;

    private static final int ALL_BITS = 52;
    /** Ends with more digits than this hardly ever meet. */
    private static final int FIRST_BITS = 24;

    private SortedMap<Ends, Double> counts = new TreeMap<>();
    private int bits = ALL_BITS;

    private record Ends(double from, double to) implements Comparable<Ends> {

        @Override
        public int compareTo(Ends other) {
            return from != other.from ? Double.compare(from, other.from) : Double.compare(to, other.to);
        }
    }

    /** The upper end may be infinite. A count of zero adds nothing. */
    public RangesBuilder add(double from, double to, double count) {
        if (!(Double.isFinite(from) && from < to && count >= 0 && Double.isFinite(count))) {
            throw new InputException("A range must rise from a finite value and have a count of zero or more, unlike "
                + Words.exact(from) + " to " + Words.exact(to) + " with the count " + Words.exact(count) + ".");
        }
        if (count > 0) {
            put(from, to, count);
        }
        while (counts.size() > MOST_DISTINCT && bits > 0) {
            SortedMap<Ends, Double> finer = counts;
            counts = new TreeMap<>();
            bits = Math.min(FIRST_BITS, bits - 1);
            finer.forEach((ends, sum) -> put(ends.from, ends.to, sum));
        }
        return this;
    }

    private void put(double from, double to, double count) {
        counts.merge(new Ends(roundedDown(from) + 0.0, -roundedDown(-to) + 0.0), count, Double::sum);
    }

    private double roundedDown(double end) {
        if (bits == ALL_BITS || end == 0 || Double.isInfinite(end)) {
            return end;
        }
        int shift = bits - Math.getExponent(end);
        return Math.scalb(Math.floor(Math.scalb(end, shift)), -shift);
    }

    public Ranges build() {
        return counts.isEmpty() ? Ranges.NONE : new Ranges(counts.keySet().stream().mapToDouble(Ends::from).toArray(),
            counts.keySet().stream().mapToDouble(Ends::to).toArray(),
            counts.values().stream().mapToDouble(Double::doubleValue).toArray());
    }
}

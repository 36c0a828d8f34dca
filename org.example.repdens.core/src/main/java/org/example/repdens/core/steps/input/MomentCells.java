package org.example.repdens.core.steps.input;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A histogram of nonzero values whose cells keep their first three moments. Each then gives the two points of Gauss's
 * rule, so that sums of smooth functions are right to the fourth power of a cell's width.
 *
 * <p>A cell is a run of doubles with the same leading bits. It is the narrower of two: one of a fixed width, which
 * serves the linear scale, and one of a fixed ratio, which serves the log scale. Each is the finest of its kind that
 * leaves few enough occupied. Cells only ever merge, so the result does not depend on the order of the values.
 */
final class MomentCells {
    private static final int CELLS_OF_EACH_KIND = 240;
    private static final int CAPACITY = 2 * CELLS_OF_EACH_KIND + 32;
    private static final int SLOT_BITS = 11;
    private static final int MOMENTS = 4;
    private static final int FRACTION_BITS = 52;
    /** A smaller variance, in squared widths of the cell, is lost in the rounding of the moments. */
    private static final double LEAST_VARIANCE = 1e-8;

    /** The bits of each cell's edge nearest zero. */
    private final long[] edges = new long[CAPACITY];
    /** For each cell, the sums of t⁰ to t³, where t runs from 0 to 1 across it. */
    private final double[] moments = new double[MOMENTS * CAPACITY];
    /** A hash table of the cells' numbers plus one. */
    private final short[] slots = new short[1 << SLOT_BITS];
    private int size;
    /** The last bits in which values of one ratio cell may differ. */
    private int ratioBits;
    /** Cells of fixed width are two to this power wide. */
    private int widthExponent = Double.MIN_EXPONENT - FRACTION_BITS;

    /** Two points that stand for a cell's values, with their mean. */
    record Pair(double first, double second, double mean, double count) {
        double shareOfSecond() {
            return first == second ? 0 : Math.max(0, Math.min(1, (mean - first) / (second - first)));
        }

        /** On whole numbers, with the same mean. */
        Pair rounded() {
            double low = Math.rint(Math.min(first, second));
            double high = Math.rint(Math.max(first, second));
            return first == second ? new Pair(low, low, low, count)
                : new Pair(Math.min(low, Math.floor(mean)), Math.max(high, Math.ceil(mean)), mean, count);
        }
    }

    void add(double value, double count) {
        if (size == CAPACITY) {
            coarsen();
        }
        long bits = Double.doubleToRawLongBits(value);
        int free = freeBits(bits);
        long edge = bits >> free << free;
        double start = Double.longBitsToDouble(edge);
        double t = (value - start) / width(edge, free);
        int at = MOMENTS * cell(edge);
        moments[at] += count;
        moments[at + 1] += count * t;
        moments[at + 2] += count * t * t;
        moments[at + 3] += count * t * t * t;
    }

    private int freeBits(long bits) {
        return Math.min(ratioBits, widthBits(bits, widthExponent));
    }

    /** All but the sign for a value in the cell that starts at zero. */
    private static int widthBits(long bits, int exponent) {
        int own = Math.max(Double.MIN_EXPONENT, Math.getExponent(Double.longBitsToDouble(bits)));
        return exponent > own ? Long.SIZE - 1 : Math.max(0, exponent - own + FRACTION_BITS);
    }

    /** Negative below zero. */
    private static double width(long edge, int free) {
        double end = Double.longBitsToDouble(edge + (1L << free));
        double start = Double.longBitsToDouble(edge);
        return Double.isFinite(end) ? end - start : Math.copySign(Double.MAX_VALUE, start);
    }

    private int cell(long edge) {
        int slot = (int) (edge * 0x9E3779B97F4A7C15L >>> Long.SIZE - SLOT_BITS);
        while (slots[slot] != 0 && edges[slots[slot] - 1] != edge) {
            slot = (slot + 1) % slots.length;
        }
        if (slots[slot] == 0) {
            edges[size++] = edge;
            slots[slot] = (short) size;
        }
        return slots[slot] - 1;
    }

    private void coarsen() {
        long[] oldEdges = Arrays.copyOf(edges, size);
        double[] oldWidths = Arrays.stream(oldEdges).mapToDouble(edge -> width(edge, freeBits(edge))).toArray();
        double[] old = moments.clone();
        long[] sorted = oldEdges.clone();
        Arrays.sort(sorted);
        ratioBits = finest(ratioBits, Long.SIZE - 2, sorted, (edge, level) -> level);
        widthExponent = finest(widthExponent, Double.MAX_EXPONENT, sorted, MomentCells::widthBits);
        size = 0;
        Arrays.fill(slots, (short) 0);
        Arrays.fill(moments, 0);
        for (int i = 0; i < oldEdges.length; i++) {
            int free = freeBits(oldEdges[i]);
            long edge = oldEdges[i] >> free << free;
            double width = width(edge, free);
            merge(MOMENTS * cell(edge), old, MOMENTS * i,
                (Double.longBitsToDouble(oldEdges[i]) - Double.longBitsToDouble(edge)) / width, oldWidths[i] / width);
        }
    }

    /** Adds the moments of {@code shift + ratio·t}. */
    private void merge(int at, double[] old, int from, double shift, double ratio) {
        double first = ratio * old[from + 1];
        double second = ratio * ratio * old[from + 2];
        double third = ratio * ratio * ratio * old[from + 3];
        moments[at] += old[from];
        moments[at + 1] += first + shift * old[from];
        moments[at + 2] += second + shift * (2 * first + shift * old[from]);
        moments[at + 3] += third + shift * (3 * second + shift * (3 * first + shift * old[from]));
    }

    @FunctionalInterface
    private interface FreeBits {
        int at(long edge, int level);
    }

    /** The lowest level that leaves few enough cells of one kind occupied. */
    private static int finest(int lowest, int highest, long[] sortedEdges, FreeBits kind) {
        int low = lowest;
        int high = highest;
        while (low < high) {
            int level = Math.floorDiv(low + high, 2);
            int occupied = 0;
            long last = 0;
            for (long edge : sortedEdges) {
                int free = kind.at(edge, level);
                occupied += occupied == 0 || edge >> free << free != last ? 1 : 0;
                last = edge >> free << free;
            }
            if (occupied <= CELLS_OF_EACH_KIND) {
                high = level;
            } else {
                low = level + 1;
            }
        }
        return low;
    }

    List<Pair> pairs() {
        coarsen();
        return IntStream.range(0, size).mapToObj(this::pair).toList();
    }

    private Pair pair(int cell) {
        double count = moments[MOMENTS * cell];
        double mean = moments[MOMENTS * cell + 1] / count;
        double variance = moments[MOMENTS * cell + 2] / count - mean * mean;
        if (variance < LEAST_VARIANCE) {
            return new Pair(value(cell, mean), value(cell, mean), value(cell, mean), count);
        }
        double lean = (moments[MOMENTS * cell + 3] / count - mean * (3 * variance + mean * mean)) / (2 * variance);
        double reach = Math.sqrt(lean * lean + variance);
        return new Pair(value(cell, mean + lean - reach), value(cell, mean + lean + reach), value(cell, mean), count);
    }

    /** Never zero, and never across it. */
    private double value(int cell, double t) {
        double start = Double.longBitsToDouble(edges[cell]);
        double value = start + Math.max(0, Math.min(1, t)) * width(edges[cell], freeBits(edges[cell]));
        return value == 0 ? Math.copySign(Double.MIN_VALUE, start) : value;
    }
}

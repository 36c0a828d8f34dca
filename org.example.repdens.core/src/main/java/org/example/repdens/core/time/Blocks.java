package org.example.repdens.core.time;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

import org.example.repdens.core.InputException;

/** Columns in blocks, each with one prior variance for its coefficients. Neither array is ever changed. */
public record Blocks(int[] widths, double[] variances) {
    public Blocks {
        if (Arrays.stream(variances).anyMatch(variance -> !(variance >= 0))) {
            throw new InputException("A variance of its model of time is negative.");
        }
    }

    /** With no variance yet. */
    static Blocks closed(IntStream widths) {
        int[] all = widths.toArray();
        return new Blocks(all, new double[all.length]);
    }

    int size() {
        return widths.length;
    }

    boolean isOpen(int block) {
        return block < size() && variances[block] > 0;
    }

    /** Each column's block. */
    int[] owners() {
        return IntStream.range(0, size()).flatMap(block -> IntStream.range(0, widths[block]).map(k -> block)).toArray();
    }

    /** Each column's variance. */
    double[] ofColumns() {
        return Arrays.stream(owners()).mapToDouble(block -> variances[block]).toArray();
    }

    Blocks only(IntPredicate kept) {
        return new Blocks(IntStream.range(0, size()).filter(kept).map(block -> widths[block]).toArray(),
            IntStream.range(0, size()).filter(kept).mapToDouble(block -> variances[block]).toArray());
    }
}

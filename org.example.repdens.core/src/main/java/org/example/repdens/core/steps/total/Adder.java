package org.example.repdens.core.steps.total;

import java.util.Arrays;

/**
 * Adds independent values that are given as {@link Lumps}. Each pair of lumps falls into one of many narrow bins, which
 * widen with the distance from the middle; neighbouring bins then join into lumps again. It has working memory.
 */
final class Adder {
    /** A doubling of the distance has 2⁴ bins, which the leading bits of a double number. */
    private static final int BITS = 4;
    private static final int SHIFT = 52 - BITS;
    private static final int FIRST = (int) (Double.doubleToRawLongBits(1) >>> SHIFT);
    private static final int PER_SIDE = 28 << BITS;
    /** The bins are even within this share of the spread around the middle. */
    private static final double CORE = 0x1p-5;
    /** A lump holds at most this times a power of the nearer tail's chance: about a third of a normal score. */
    private static final double LUMP = 0.22;
    /** The last sum is read off and not added to, so finer lumps cost little. */
    private static final double LAST_LUMP = 0.08;
    private static final double LUMP_POWER = 0.85;
    /** Nor does it bridge more than this share of the spread and its distance from the middle, which keeps gaps. */
    private static final double BRIDGE = 0.4;
    private static final double NEGLIGIBLE = 1e-12;

    /** For each bin its mass, and the first two moments around the middle. */
    private final double[] sums = new double[3 * 2 * PER_SIDE];
    private double middle;
    private double spread;
    private double perUnit;

    /** Of so many independent values. */
    Lumps times(Lumps one, int count) {
        Lumps total = one;
        for (int bit = Integer.highestOneBit(count) >> 1; bit > 0; bit >>= 1) {
            boolean odd = (count & bit) != 0;
            total = plus(total, total, bit == 1 && !odd);
            total = odd ? plus(total, one, bit == 1) : total;
        }
        return total;
    }

    private Lumps plus(Lumps first, Lumps second, boolean last) {
        start(first.median() + second.median(), Math.hypot(first.spread(), second.spread()));
        if (first == second) {
            addEach(2 * first.atOrigin(), 0, 0, first, 0);
            for (int i = 0; i < first.size(); i++) {
                add(first.masses()[i] * first.masses()[i], 2 * first.means()[i], 2 * first.variances()[i]);
                addEach(2 * first.masses()[i], first.means()[i], first.variances()[i], first, i + 1);
            }
        } else {
            addEach(first.atOrigin(), 0, 0, second, 0);
            addEach(second.atOrigin(), 0, 0, first, 0);
            for (int i = 0; i < first.size(); i++) {
                addEach(first.masses()[i], first.means()[i], first.variances()[i], second, 0);
            }
        }
        return finish(first.atOrigin() * second.atOrigin(), last ? LAST_LUMP : LUMP);
    }

    /** Starts a distribution with roughly this median, and half this distance between its quartiles. */
    void start(double median, double distance) {
        middle = median;
        spread = distance > 0 ? distance : Math.max(Math.abs(median), 1);
        perUnit = 1 / (CORE * spread);
    }

    private void addEach(double mass, double mean, double variance, Lumps others, int from) {
        double[] masses = others.masses();
        double[] means = others.means();
        double[] variances = others.variances();
        for (int j = from; j < masses.length; j++) {
            if (mass * masses[j] > NEGLIGIBLE) {
                add(mass * masses[j], mean + means[j], variance + variances[j]);
            }
        }
    }

    /** This and its two parts are each short enough to be inlined. */
    void add(double mass, double mean, double variance) {
        double offset = mean - middle;
        // Where far values of opposite signs cancel, their variance would blur a lump in the middle.
        double most = offset * offset + spread * spread;
        addTo(bin(offset), mass, offset, variance < most ? variance : most);
    }

    private int bin(double offset) {
        int away = Math.min(PER_SIDE - 1,
            (int) (Double.doubleToRawLongBits(1 + Math.abs(offset) * perUnit) >>> SHIFT) - FIRST);
        return 3 * (offset < 0 ? PER_SIDE - 1 - away : PER_SIDE + away);
    }

    private void addTo(int at, double mass, double offset, double variance) {
        sums[at] += mass;
        sums[at + 1] += mass * offset;
        sums[at + 2] += mass * (offset * offset + variance);
    }

    Lumps finish(double atOrigin) {
        return finish(atOrigin, LUMP);
    }

    /** Joins the bins, in place, and empties them. */
    private Lumps finish(double atOrigin, double lump) {
        int count = 0;
        double passed = 0;
        double room = 0;
        double reach = 0;
        for (int at = 0; at < sums.length; at += 3) {
            double mass = sums[at];
            if (mass > NEGLIGIBLE) {
                double offset = sums[at + 1] / mass;
                if (mass > room || offset > reach) {
                    double below = passed + mass / 2 + (middle + offset > 0 ? atOrigin : 0);
                    double tail = Math.max(NEGLIGIBLE, Math.min(Math.min(below, 1 - below), 1 - atOrigin));
                    room = lump * Math.pow(tail, LUMP_POWER);
                    reach = offset + BRIDGE * (spread + Math.abs(offset));
                    System.arraycopy(sums, at, sums, 3 * count++, 3);
                } else {
                    for (int k = 0; k < 3; k++) {
                        sums[3 * (count - 1) + k] += sums[at + k];
                    }
                }
                room -= mass;
                passed += mass;
            }
        }
        Lumps lumps = new Lumps(atOrigin, new double[count], new double[count], new double[count]);
        for (int i = 0; i < count; i++) {
            double offset = sums[3 * i + 1] / sums[3 * i];
            double variance = sums[3 * i + 2] / sums[3 * i] - offset * offset;
            // What is negligible would otherwise add up over many sums.
            lumps.masses()[i] = sums[3 * i] * (1 - atOrigin) / passed;
            lumps.means()[i] = middle + offset;
            // Rounding alone must not give one exact value a width.
            lumps.variances()[i] = variance > 1e-12 * offset * offset ? variance : 0;
        }
        Arrays.fill(sums, 0);
        return lumps;
    }
}

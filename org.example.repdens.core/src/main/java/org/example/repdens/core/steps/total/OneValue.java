package org.example.repdens.core.steps.total;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

import org.example.repdens.core.numeric.Odds;
import org.example.repdens.core.observation.Piles;
import org.example.repdens.core.observation.Recorded;
import org.example.repdens.core.observation.Recording;
import org.example.repdens.core.observation.Smooth;

/**
 * One recorded value of a member as {@link Lumps}. Piles, and steps or listed values of some weight, stay exact.
 *
 * @param origin from which the lumps are measured: the heaviest pile, or else the median
 */
record OneValue(double origin, Lumps lumps) {
    /** The log odds between which the smooth part is sliced: normal scores to ±5.4, closer within ±3. */
    private static final double[] CUTS = IntStream.rangeClosed(-16, 16).mapToDouble(i -> {
        double tail = Odds.beyond(0.3 * i + 0.1 * Math.signum(i) * Math.max(0, Math.abs(i) - 10)) / 2;
        return -Math.signum(i) * Odds.logOdds(tail);
    }).toArray();
    /** So many cuts from the median lies about a quartile. */
    private static final int QUARTILE = 2;

    /** @param unseen what lies further out than this chance in either tail counts as lying there; may be zero */
    static OneValue of(Recorded member, double unseen, Adder adder) {
        Smooth smooth = member.smooth();
        // Fine steps move no total.
        Recording recording = member.recording().step() > 0 ? member.recording() : member.recording().withoutRounding();
        double outermost = -Odds.logOdds(unseen);
        double[] cuts = Arrays.stream(CUTS).map(cut -> Math.max(-outermost, Math.min(outermost, cut))).toArray();
        double[] values = Arrays.stream(cuts).map(cut -> recording.recorded(smooth.quantile(cut))).toArray();

        Piles piles = member.piles();
        double median = values[values.length / 2];
        double origin = median;
        double atOrigin = 0;
        for (int k = 0; k < piles.values().length; k++) {
            if (piles.masses()[k] > atOrigin) {
                atOrigin = piles.masses()[k];
                origin = piles.values()[k];
            }
        }
        double spread = (values[values.length / 2 + QUARTILE] - values[values.length / 2 - QUARTILE]) / 2;
        adder.start(median - origin, spread > 0 ? spread : (values[values.length - 1] - values[0]) / values.length);
        for (int k = 0; k < piles.values().length; k++) {
            adder.add(piles.values()[k] == origin ? 0 : piles.masses()[k], piles.values()[k] - origin, 0);
        }
        Slicer slicer = new Slicer(recording, smooth, origin, piles.rest(), adder);
        if (recording.step() == 0 && recording.cells().values().length == 0) {
            slicer.addSmooth(cuts, values);
        } else {
            slicer.addStepped(values);
        }
        return new OneValue(origin, adder.finish(atOrigin));
    }

    /** Hands the smooth part to the adder, with this share of the mass. */
    private record Slicer(Recording recording, Smooth smooth, double origin, double share, Adder adder) {
        void addSmooth(double[] cuts, double[] values) {
            int last = cuts.length - 1;
            addExact(Double.NEGATIVE_INFINITY, cuts[0], values[0]);
            for (int i = 0; i < last; i++) {
                addSlice(cuts[i], cuts[i + 1], values[i], values[i + 1]);
            }
            addExact(cuts[last], Double.POSITIVE_INFINITY, values[last]);
        }

        /** Each of the values and cells has its own chance, and a slice takes what lies between two of them. */
        void addStepped(double[] some) {
            double[] values = DoubleStream.concat(Arrays.stream(some), Arrays.stream(recording.cells().values())
                .filter(value -> value > some[0] && value < some[some.length - 1])).sorted().toArray();
            double half = recording.step() / 2;
            double passed = Double.NEGATIVE_INFINITY;
            for (int i = 0; i < values.length; i++) {
                if (i > 0 && values[i] == values[i - 1]) {
                    continue;
                }
                double start = i == 0 ? passed : smooth.logOdds(recording.edgeBelow(values[i]));
                if (i > 0) {
                    addSlice(passed, start, values[i - 1] + half, values[i] - half);
                }
                passed = values[i] == values[values.length - 1] ? Double.POSITIVE_INFINITY
                    : smooth.logOdds(recording.edgeAbove(values[i]));
                addExact(start, passed, values[i]);
            }
        }

        private void addExact(double from, double to, double value) {
            adder.add(share * Math.max(0, Odds.probability(to) - Odds.probability(from)), value - origin, 0);
        }

        /** By Simpson's rule over the slice's chance, between these log odds and values. */
        private void addSlice(double from, double to, double least, double most) {
            double below = Odds.probability(from);
            double mass = Odds.probability(to) - below;
            double step = recording.step();
            if (!(mass > 0)) {
                return;
            }
            if (most - least < 1.5 * step) {
                adder.add(share * mass, (least + most) / 2 - origin, 0);
                return;
            }
            double middle = recording.unrounded(smooth.quantile(Odds.logOdds(below + mass / 2)));
            double down = Math.min(0, least - middle);
            double up = Math.max(0, most - middle);
            double shift = (down + up) / 6;
            adder.add(share * mass, middle + shift - origin,
                Math.max(0, (down * down + up * up) / 6 - shift * shift - step * step / 12));
        }
    }
}

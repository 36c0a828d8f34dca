package org.example.repdens.core.rows;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;

import org.apache.commons.math3.stat.StatUtils;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.numeric.Vectors;
import org.example.repdens.core.observation.Piles;
import org.example.repdens.core.observation.Recorded;
import org.example.repdens.core.observation.Recording;
import org.example.repdens.core.observation.Smooth;

/**
 * The values that a group repeats more often than its rows explain. Each stays where it is, and is as much likelier in
 * other rows as the values around it are, so that an old price fades, and an order by air says nothing of one by sea.
 *
 * @param piles like logDensities, in the group's own rows
 */
record OwnPiles(Recording recording, Piles piles, double[] logDensities) {
    static OwnPiles of(Recording recording, Sample sample, Smooth inOwnRows) {
        Piles piles = recording.repeats().piles(sample, recording, inOwnRows);
        return new OwnPiles(recording, piles, logDensities(recording, piles, inOwnRows));
    }

    private static double[] logDensities(Recording recording, Piles piles, Smooth smooth) {
        return Arrays.stream(piles.values()).map(new Recorded(recording, Piles.NONE, smooth)::logDensity)
            .map(log -> Math.max(log, Math.log(Double.MIN_NORMAL))).toArray();
    }

    /** In rows with this smooth distribution, which is only made if there is a pile. */
    Piles in(Supplier<Smooth> smooth) {
        if (piles.values().length == 0) {
            return Piles.NONE;
        }
        double[] logs = logDensities(recording, piles, smooth.get());
        Vectors.addScaled(logs, -1, logDensities);
        double top = Math.max(0, Vectors.max(logs));
        double[] masses = IntStream.range(0, logs.length).mapToDouble(k -> piles.masses()[k] * Math.exp(logs[k] - top))
            .toArray();
        double rest = piles.rest() * Math.exp(-top);
        double total = rest + StatUtils.sum(masses);
        int[] kept = IntStream.range(0, masses.length).filter(k -> masses[k] / total > Math.ulp(1.0)).toArray();
        return new Piles(Arrays.stream(kept).mapToDouble(k -> piles.values()[k]).toArray(),
            Arrays.stream(kept).mapToDouble(k -> masses[k] / total).toArray(), rest / total, piles.size());
    }
}

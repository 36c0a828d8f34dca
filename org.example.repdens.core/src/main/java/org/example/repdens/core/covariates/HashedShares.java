package org.example.repdens.core.covariates;

import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

import org.example.repdens.core.data.Sample;

/**
 * The {@link OwnShares} of a family file of version 2, which knows its training groups only by a hash: of their traits,
 * or of those and their values.
 *
 * @param corrections for each response in turn, what to add to the mean and to the variance
 */
record HashedShares(SortedMap<Long, double[]> corrections) {
    /** The shift as if training had not seen the group; unchanged if it has not. */
    Shift takenFrom(Shift shift, long fingerprint, Sample sample) {
        return Optional.ofNullable(corrections.get(fingerprint))
            .or(() -> Optional.ofNullable(corrections.get(withSample(fingerprint, sample))))
            .map(shift::plus).orElse(shift);
    }

    private static long withSample(long fingerprint, Sample sample) {
        long hash = fingerprint;
        for (Sample part : List.of(sample, sample.censoredBelow(), sample.censoredAbove())) {
            hash = mix(hash, part.distinct());
            for (int k = 0; k < part.distinct(); k++) {
                // A sum of weights has last digits that depend on the rows' order.
                hash = mix(mix(hash, Double.doubleToLongBits(part.value(k))), Float.hashCode((float) part.count(k)));
            }
        }
        return hash;
    }

    /** A step of SplitMix64. Stored families depend on it. */
    static long mix(long hash, long next) {
        long z = (hash ^ next) + 0x9e3779b97f4a7c15L;
        z = (z ^ z >>> 30) * 0xbf58476d1ce4e5b9L;
        z = (z ^ z >>> 27) * 0x94d049bb133111ebL;
        return z ^ z >>> 31;
    }

    void write(FieldSink sink) {
        sink.whole(corrections.size());
        corrections.forEach((key, correction) -> sink.whole(key >> 32).whole(key.intValue()).numbers(correction));
    }

    static HashedShares read(FieldSource source, int count, int responses) {
        SortedMap<Long, double[]> corrections = new TreeMap<>();
        for (int left = count; left > 0; left--) {
            long key = (long) source.whole(Integer.MIN_VALUE, Integer.MAX_VALUE) << 32
                | Integer.toUnsignedLong(source.whole(Integer.MIN_VALUE, Integer.MAX_VALUE));
            corrections.put(key, OwnShares.correction(source, responses));
        }
        return new HashedShares(corrections);
    }
}

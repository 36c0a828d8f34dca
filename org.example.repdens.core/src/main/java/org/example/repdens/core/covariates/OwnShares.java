package org.example.repdens.core.covariates;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.example.repdens.core.data.Sample;
import org.example.repdens.core.data.Traits;

/**
 * How each training group's own values have moved the effects at its traits. When that group is fitted, this is taken
 * back, or its values would count twice and its intervals be too narrow: for a category of two groups, by a quarter.
 * Groups are known by a fingerprint, from which neither traits nor values can be read.
 */
final class OwnShares {
    static final OwnShares NONE = new OwnShares(new TreeMap<>());
    /** Groups times responses, for the family file's sake. The groups with the most leverage are kept. */
    private static final int MAX_CORRECTIONS = 80_000;
    private static final double LEAST_LEVERAGE = 0.01;
    /** If this share of the groups have traits like no other's, the traits are as good as a name. */
    private static final double IDENTIFYING = 0.9;
    /** Enough for a correction, and half the file. */
    private static final MathContext DIGITS = new MathContext(7);

    /** For each response in turn, what to add to the mean and to the variance. */
    private final SortedMap<Long, double[]> corrections;

    /** What leaving a group out does to one response. */
    record Omission(double leverage, double mean, double variance) {
    }

    private record Candidate(long key, double leverage, double[] correction) {
    }

    private OwnShares(SortedMap<Long, double[]> corrections) {
        this.corrections = corrections;
    }

    static OwnShares of(List<Traits> groups, List<Sample> samples, Basis basis, List<Regression> regressions) {
        List<Long> keys = groups.stream().map(basis::fingerprint).toList();
        Map<Long, Long> counts = keys.stream()
            .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
        boolean identifying = counts.values().stream().filter(count -> count == 1).count() >= IDENTIFYING * keys.size();
        SortedMap<Long, double[]> corrections = new TreeMap<>();
        IntStream.range(0, keys.size())
            .mapToObj(i -> candidate(identifying && counts.get(keys.get(i)) == 1 ? keys.get(i)
                : withSample(keys.get(i), samples.get(i)), i, regressions))
            .filter(candidate -> candidate.leverage > LEAST_LEVERAGE)
            .sorted(Comparator.comparing((Candidate candidate) -> (float) -candidate.leverage)
                .thenComparing(Candidate::key))
            .limit(MAX_CORRECTIONS / Math.max(1, regressions.size()))
            .forEach(candidate -> corrections.put(candidate.key, Arrays.stream(candidate.correction)
                .map(number -> new BigDecimal(number, DIGITS).doubleValue()).toArray()));
        return new OwnShares(corrections);
    }

    private static Candidate candidate(long key, int group, List<Regression> regressions) {
        double[] correction = new double[2 * regressions.size()];
        double leverage = 0;
        for (int r = 0; r < regressions.size(); r++) {
            Omission omission = regressions.get(r).without(group);
            correction[2 * r] = omission.mean;
            correction[2 * r + 1] = omission.variance;
            leverage = Math.max(leverage, omission.leverage);
        }
        return new Candidate(key, leverage, correction);
    }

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
        sink.key("own-shares").whole(corrections.size());
        corrections.forEach((key, correction) -> sink.whole(key >> 32).whole(key.intValue()).numbers(correction));
    }

    static OwnShares read(FieldSource source, int responses) {
        SortedMap<Long, double[]> corrections = new TreeMap<>();
        for (int left = source.key("own-shares").whole(0, MAX_CORRECTIONS); left > 0; left--) {
            long key = (long) source.whole(Integer.MIN_VALUE, Integer.MAX_VALUE) << 32
                | Integer.toUnsignedLong(source.whole(Integer.MIN_VALUE, Integer.MAX_VALUE));
            double[] correction = source.numbers(2 * responses);
            Fields.require(IntStream.range(0, responses).allMatch(r -> correction[2 * r + 1] >= 0),
                "a negative variance");
            corrections.put(key, correction);
        }
        return new OwnShares(corrections);
    }
}

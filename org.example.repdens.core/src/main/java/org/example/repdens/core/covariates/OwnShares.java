package org.example.repdens.core.covariates;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.example.repdens.core.data.Sample;
import org.example.repdens.core.data.SampleBuilder;
import org.example.repdens.core.numeric.Vectors;

/**
 * How each training group's own values have moved the effects at its traits. When that group is fitted, this is taken
 * back, or its values would count twice and its intervals be too narrow: for a category of two groups, by a quarter.
 * A group is taken for a training group as far as the two look alike, so a small change in it changes little.
 */
final class OwnShares {
    static final OwnShares NONE = new OwnShares(List.of(), Optional.empty());

    /** Groups times responses, for the family file's sake. The groups with the most leverage are kept. */
    static final int MAX_CORRECTIONS = 80_000;
    private static final double LEAST_LEVERAGE = 0.01;
    /** Groups are alike within this share of what is unknown: of their effects, their means and their log sizes. */
    private static final double ALIKE = 0.3;
    /** Beyond so many times that, they are not alike at all. */
    private static final double REACH = 4;
    /** In place of the number of hashes, which version 2 of the family file has here. */
    private static final int BY_LIKENESS = -1;

    /** By their first effect. */
    private final List<Known> groups;
    private final Optional<HashedShares> hashed;

    /** What leaving a group out does to one response. */
    record Omission(double leverage, double mean, double variance) { }

    /**
     * One training group.
     *
     * @param effect of its traits on the first response
     * @param error the standard error of its mean
     * @param correction for each response in turn, what to add to the mean and to the variance
     */
    private record Known(double effect, double size, double mean, double error, double[] correction) {
        Known {
            Fields.require(size > 0 && error > 0, "a group without values");
        }
    }

    private OwnShares(List<Known> groups, Optional<HashedShares> hashed) {
        this.groups = groups;
        this.hashed = hashed;
    }

    /** @param effects what each group's traits say */
    static OwnShares of(IntFunction<Shift> effects, List<Sample> samples, List<Regression> regressions) {
        List<Sample> values = samples.stream().map(OwnShares::withLimits).toList();
        Sample spreads = Sample.of(values.stream().filter(sample -> sample.distinct() > 1)
            .mapToDouble(Sample::standardDeviation).toArray());
        double usual = spreads.distinct() == 0 ? 1 : spreads.quantile(0.5);
        double[] leverages = new double[samples.size()];
        double[][] corrections = new double[samples.size()][2 * regressions.size()];
        for (int i = 0; i < leverages.length; i++) {
            for (int r = 0; r < regressions.size(); r++) {
                Omission omission = regressions.get(r).without(i);
                corrections[i][2 * r] = (float) omission.mean;
                corrections[i][2 * r + 1] = (float) omission.variance;
                leverages[i] = Math.max(leverages[i], omission.leverage);
            }
        }
        return new OwnShares(IntStream.range(0, leverages.length)
            .filter(i -> leverages[i] > LEAST_LEVERAGE && values.get(i).distinct() > 0).boxed()
            .sorted(Comparator.comparingDouble(i -> (float) -leverages[i]))
            .limit(MAX_CORRECTIONS / (2 + regressions.size())).map(i -> {
                Sample own = values.get(i);
                double spread = own.standardDeviation() > 0 ? own.standardDeviation() : usual;
                return new Known(effects.apply(i).mean(0), own.weight(), own.mean(), spread / Math.sqrt(own.weight()),
                    corrections[i]);
            }).sorted(Comparator.comparingDouble(Known::effect)).toList(), Optional.empty());
    }

    /** The exact values, the middles of ranges, and the limits of the censored ones. */
    private static Sample withLimits(Sample sample) {
        SampleBuilder all = new SampleBuilder();
        for (Sample part : List.of(sample.located(), sample.censoredBelow(), sample.censoredAbove())) {
            IntStream.range(0, part.distinct()).forEach(i -> all.add(part.value(i), part.count(i)));
        }
        return all.build();
    }

    /** The shift as if training had not seen the group; unchanged if it has seen none like it. */
    Shift takenFrom(Shift shift, LongSupplier fingerprint, Sample sample) {
        if (hashed.isPresent()) {
            return hashed.get().takenFrom(shift, fingerprint.getAsLong(), sample);
        }
        Sample own = withLimits(sample);
        if (groups.isEmpty() || own.distinct() == 0) {
            return shift;
        }
        double mean = own.mean();
        double unit = ALIKE * Math.sqrt(Math.max(Double.MIN_NORMAL, shift.variance(0)));
        double[] correction = new double[groups.get(0).correction.length];
        double total = 0;
        int found = Collections.binarySearch(groups, new Known(shift.mean(0) - REACH * unit, 1, 0, 1, correction),
            Comparator.comparingDouble(Known::effect));
        for (int i = found < 0 ? -found - 1 : found; i < groups.size()
                && groups.get(i).effect <= shift.mean(0) + REACH * unit; i++) {
            Known known = groups.get(i);
            double square = Math.pow((known.effect - shift.mean(0)) / unit, 2) + (Math.pow((mean - known.mean)
                / known.error, 2) + Math.pow(Math.log(own.weight() / known.size), 2)) / (ALIKE * ALIKE);
            // The nearest counts most by far, so a training group gets its own correction among look-alikes.
            double weight = Math.exp(-square / 2) / (square + 1e-6);
            Vectors.addScaled(correction, weight, known.correction);
            total += weight;
        }
        Vectors.scale(correction, 1 / (total + 1));
        return shift.plus(correction);
    }

    void write(FieldSink sink) {
        sink.key("own-shares");
        if (hashed.isPresent()) {
            hashed.get().write(sink);
            return;
        }
        sink.whole(BY_LIKENESS).whole(groups.size());
        groups.forEach(known -> sink.numbers(known.effect, known.size, known.mean, known.error)
            .numbers(known.correction));
    }

    static OwnShares read(FieldSource source, int responses) {
        int hashes = source.key("own-shares").whole(BY_LIKENESS, MAX_CORRECTIONS);
        if (hashes != BY_LIKENESS) {
            return new OwnShares(List.of(), Optional.of(HashedShares.read(source, hashes, responses)));
        }
        return new OwnShares(Stream.generate(() -> new Known(source.number(), source.number(), source.number(),
            source.number(), correction(source, responses))).limit(source.whole(0, MAX_CORRECTIONS)).toList(),
            Optional.empty());
    }

    static double[] correction(FieldSource source, int responses) {
        double[] correction = source.numbers(2 * responses);
        Fields.require(IntStream.range(0, responses).allMatch(r -> correction[2 * r + 1] >= 0), "a negative variance");
        return correction;
    }
}

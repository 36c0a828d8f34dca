package org.example.repdens.core.training.likelihood;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

import org.example.repdens.core.InputException;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.data.SampleBuilder;
import org.example.repdens.core.model.Recording;

/** Finds out from the training values how they are recorded: their bounds, their rounding, and a pile of zeros. */
final class Recordings {
    /** Values are rounded to a step if so many of them lie on it; a few odd ones do not matter. */
    private static final double LEAST_SHARE_ON_STEPS = 0.95;
    /** In steps: what a change of unit leaves of the decimals. */
    private static final double SLACK = 1e-3;
    /** Steps are coarse if two values of a group are this often equal, as with steps of a quarter of a deviation. */
    private static final double COARSE_TIES = 0.07;
    /** A scale of coarse steps ends at a value this frequent; a tail would have gone on with a few more. */
    private static final double LAST_STEP_COUNT = 20;
    /** Among negative and positive values, zero is a pile if it is so many times as frequent as any other value. */
    private static final double PILE_CONTRAST = 5;

    private Recordings() {
    }

    /** The bounds are those that the user has set, or infinite. */
    static Recording find(List<Sample> samples, double lower, double upper) {
        SampleBuilder builder = new SampleBuilder();
        double least = Double.POSITIVE_INFINITY;
        boolean openBelow = false;
        boolean openAbove = false;
        for (Sample sample : samples) {
            for (int i = 0; i < sample.distinct(); i++) {
                builder.add(sample.value(i), sample.count(i));
            }
            openBelow |= sample.censoredBelow().distinct() > 0;
            openAbove |= sample.censoredAbove().distinct() > 0;
            least = sample.censoredAbove().distinct() > 0 ? Math.min(least, sample.censoredAbove().min()) : least;
            // What lies below zero is negative.
            least = sample.censoredBelow().distinct() > 0
                ? Math.min(least, Math.nextDown(sample.censoredBelow().min())) : least;
        }
        Sample pooled = builder.build();
        if (pooled.distinct() == 0) {
            throw new InputException("Every value is censored, so there is nothing to learn the shapes from. Add "
                + "groups with values that were measured.");
        }
        double lowest = Math.max(lower, Math.min(least, pooled.min()) >= 0 ? 0 : Double.NEGATIVE_INFINITY);
        int commonest = commonest(pooled, false);
        double step = step(pooled, pooled.value(commonest));
        boolean coarse = step > 0 && ties(samples, step) > COARSE_TIES;
        double zeros = pooled.within(0, 0).weight();
        boolean pile = zeros > 0 && pooled.distinct() > 1
            && (lowest == 0 || !coarse && zeros > PILE_CONTRAST * (1 + pooled.count(commonest(pooled, true))));
        int last = pooled.distinct() - 1;
        boolean endsBelow = coarse && last > 0 && !openBelow && pooled.count(0) >= LAST_STEP_COUNT;
        boolean endsAbove = coarse && last > 0 && !openAbove && pooled.count(last) >= LAST_STEP_COUNT;
        return new Recording(endsBelow ? pooled.min() : lowest, endsAbove ? pooled.max() : upper, step,
            pooled.value(commonest), coarse, pile);
    }

    private static int commonest(Sample pooled, boolean butZero) {
        return IntStream.range(0, pooled.distinct()).filter(i -> !butZero || pooled.value(i) != 0)
            .reduce((a, b) -> pooled.count(b) > pooled.count(a) ? b : a).orElse(0);
    }

    /** The usual gap between neighbouring values, if nearly all lie a whole number of those from the origin. */
    private static double step(Sample pooled, double origin) {
        if (pooled.distinct() < 2) {
            return 0;
        }
        double[] gaps = new double[pooled.distinct() - 1];
        double[] counts = new double[gaps.length];
        Arrays.setAll(gaps, i -> pooled.value(i + 1) - pooled.value(i));
        Arrays.setAll(counts, i -> Math.ceil(Math.min(pooled.count(i), pooled.count(i + 1))));
        Sample sorted = Sample.counted(gaps, counts);
        double usual = sorted.value(0);
        for (double passed = 0, i = 0; passed < sorted.weight() / 4; i++) {
            usual = sorted.value((int) i);
            passed += sorted.count((int) i);
        }
        // A difference has lost digits that the step itself never had.
        double step = new BigDecimal(usual).round(new MathContext(
            Math.max(1, 14 - (int) Math.ceil(Math.log10(1 + Math.max(-pooled.min(), pooled.max()) / usual)))))
            .doubleValue();
        double onSteps = IntStream.range(0, pooled.distinct())
            .filter(i -> Math.abs(Math.IEEEremainder(pooled.value(i) - origin, step)) < SLACK * step)
            .mapToDouble(pooled::count).sum();
        return onSteps >= LEAST_SHARE_ON_STEPS * pooled.weight() ? step : 0;
    }

    /** The chance that two values of a group are equal, averaged over the groups. Zeros may be a pile of their own. */
    private static double ties(List<Sample> samples, double step) {
        double tied = 0;
        double groups = 0;
        for (Sample sample : samples) {
            double total = 0;
            double pairs = 0;
            for (int i = 0; i < sample.distinct(); i++) {
                double count = Math.abs(sample.value(i)) < step / 2 ? 0 : sample.count(i);
                total += count;
                pairs += count * Math.max(0, count - 1);
            }
            tied += total > 1.5 ? pairs / (total * (total - 1)) : 0;
            groups += total > 1.5 ? 1 : 0;
        }
        return groups > 0 ? tied / groups : 1;
    }
}

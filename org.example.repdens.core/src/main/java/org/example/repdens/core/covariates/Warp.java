package org.example.repdens.core.covariates;

import java.util.Arrays;

import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;

/** The scale on which a number's curve is smooth: the one on which its values are most nearly normal. */
record Warp(Form form, double centre, double unit) {
    /** The distinct values that judge a scale. */
    private static final int JUDGES = 400;
    /** What a bent scale must gain in log likelihood: about what its two parameters gain by chance, at the most. */
    private static final double LEAST_GAIN = 4;
    /** Values that span this factor have their origin at zero, unlike temperatures or years. */
    private static final double WIDE_SPAN = 20;
    private static final int NARROWEST = -6;
    private static final int WIDEST = 1;
    /** Keeps the wildest input finite. */
    private static final double FARTHEST = 1e100;

    /** The inverse hyperbolic sine is straight near its centre and logarithmic on both sides of it. */
    enum Form { STRAIGHT, LOGARITHM, ASINH }

    static Warp straight(double least, double greatest) {
        return new Warp(Form.STRAIGHT, least / 2 + greatest / 2, Math.max(greatest / 2 - least / 2, Double.MIN_NORMAL));
    }

    /** @param distinct at least two, rising; without ties, since any pile would draw the scale's centre to itself */
    static Warp of(double[] distinct) {
        double[] judges = Spacing.evenly(distinct, JUDGES);
        int last = judges.length - 1;
        Warp straight = straight(judges[0], judges[last]);
        double plain = straight.logLikelihood(judges);
        double spread = judges[last - last / 4] / 2 - judges[last / 4] / 2;
        Warp best = straight;
        double most = plain + LEAST_GAIN;
        for (int quarter = 0; quarter <= 4; quarter++) {
            for (int power = WIDEST; power >= NARROWEST; power--) {
                Warp bent = new Warp(Form.ASINH, judges[last * quarter / 4], Math.scalb(spread, power + 1));
                double likelihood = bent.logLikelihood(judges);
                if (likelihood > most + Spacing.TIE) {
                    best = bent;
                    most = likelihood;
                }
            }
        }
        if (judges[0] > 0 && judges[last] > WIDE_SPAN * judges[0]) {
            // Sizes act by powers, which are straight in the logarithm: so it wins if it comes half way.
            Warp logarithm = new Warp(Form.LOGARITHM, 0, judges[last / 2]);
            if (logarithm.logLikelihood(judges) > (plain + most) / 2) {
                return logarithm;
            }
        }
        return best;
    }

    double apply(double value) {
        double x = reduced(value);
        return switch (form) {
            case STRAIGHT -> x;
            case LOGARITHM -> Math.log(Math.max(x, 1 / FARTHEST));
            case ASINH -> FastMath.asinh(x);
        };
    }

    private double reduced(double value) {
        return Math.max(-FARTHEST, Math.min(FARTHEST, (value - centre) / unit));
    }

    private double logLikelihood(double[] values) {
        double logSlopes = Arrays.stream(values).map(this::reduced).map(x -> switch (form) {
            case STRAIGHT -> 0;
            case LOGARITHM -> -Math.log(x);
            case ASINH -> -Math.log1p(x * x) / 2;
        }).sum();
        double variance = StatUtils.populationVariance(Arrays.stream(values).map(this::apply).toArray());
        return logSlopes - values.length * (Math.log(unit) + Math.log(variance) / 2);
    }

    void write(FieldSink sink) {
        sink.whole(form.ordinal()).numbers(centre, unit);
    }

    static Warp read(FieldSource source) {
        return new Warp(Fields.readChoice(source, Form.values()), source.number(), Fields.readPositive(source, 1)[0]);
    }
}

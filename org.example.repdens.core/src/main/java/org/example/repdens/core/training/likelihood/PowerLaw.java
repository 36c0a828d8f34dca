package org.example.repdens.core.training.likelihood;

import java.util.List;

/**
 * Prior variances a_k × roughness^−p for the basis coefficients of one or more functions. The amplitudes a_k and the
 * common decay p follow the evidence, which is how the data choose their own smoothness.
 */
final class PowerLaw {
    private static final double LEAST_AMPLITUDE = 1e-9;
    /** The evidence is local, so one round moves only so far. */
    private static final double MOST_CHANGE = 3;
    private static final double DECAY_STEP = 0.5;

    private final Basis basis;
    private final Settings settings;
    private double[] amplitudes;
    private double decay;

    /**
     * What is fixed about a law.
     *
     * @param first the first coefficient that it covers
     * @param lift the log prior of an amplitude a is lift × log a, which keeps it from zero
     * @param roughShare a factor on the variances of all but t and t²
     */
    record Settings(int first, double leastDecay, double mostDecay, double lift, double roughShare) { }

    PowerLaw(Basis basis, Settings settings, double decay, double... amplitudes) {
        this.basis = basis;
        this.settings = settings;
        this.decay = decay;
        this.amplitudes = amplitudes;
    }

    double variance(int function, int j) {
        return amplitudes[function] * profile(j, decay);
    }

    double profile(int j) {
        return profile(j, decay);
    }

    private double profile(int j, double exponent) {
        return Math.pow((double) basis.roughness(j) / basis.roughness(settings.first), -exponent)
            * (basis.roughness(j) > 1 ? settings.roughShare : 1);
    }

    double[] amplitudes() {
        return amplitudes;
    }

    void setAmplitudes(double[] values) {
        amplitudes = values;
    }

    /** Takes one piece of evidence per function; the pace, up to 1, is the share of the way that is gone. */
    void update(List<VarianceEvidence> evidence, double pace) {
        double[] values = new double[3];
        double[] fitted = new double[amplitudes.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = fit(evidence, decay + (i - 1) * DECAY_STEP, fitted);
        }
        double slope = (values[2] - values[0]) / 2;
        // The added curvature stills the decay where the data hardly care.
        double bend = Math.max(0, 2 * values[1] - values[0] - values[2]) + 0.05;
        double target = Math.max(settings.leastDecay, Math.min(settings.mostDecay,
            decay + DECAY_STEP * Math.max(-1, Math.min(1, slope / bend))));
        fit(evidence, target, fitted);
        decay += pace * (target - decay);
        for (int k = 0; k < fitted.length; k++) {
            double change = Math.max(1 / MOST_CHANGE, Math.min(MOST_CHANGE, fitted[k] / amplitudes[k]));
            amplitudes[k] = Math.max(LEAST_AMPLITUDE, amplitudes[k] * Math.pow(change, pace));
        }
    }

    /** Finds the best amplitudes for a decay, and gives their log evidence. */
    private double fit(List<VarianceEvidence> evidence, double exponent, double[] fitted) {
        double[] present = new double[basis.size()];
        double[] proposed = new double[basis.size()];
        for (int j = settings.first; j < present.length; j++) {
            present[j] = profile(j, decay);
            proposed[j] = profile(j, exponent);
        }
        double sum = 0;
        for (int k = 0; k < fitted.length; k++) {
            Problem problem = new Problem(evidence.get(k), amplitudes[k], present, proposed);
            fitted[k] = problem.solve();
            sum += problem.logEvidence(fitted[k]);
        }
        return sum;
    }

    /** The search for one amplitude. */
    private final class Problem {
        private final double[] counts;
        private final double[] noise;
        private final double[] observed;
        private final double[] shape;
        private final double start;

        Problem(VarianceEvidence evidence, double amplitude, double[] present, double[] proposed) {
            counts = new double[present.length];
            noise = new double[present.length];
            observed = new double[present.length];
            shape = proposed;
            start = amplitude;
            for (int j = 0; j < present.length; j++) {
                boolean informed = j >= settings.first && evidence.isInformed(j);
                counts[j] = informed ? evidence.observations(j) : 0;
                noise[j] = informed ? Math.max(0, evidence.expected(j) - amplitude * present[j]) : 1;
                observed[j] = informed ? evidence.observed(j) : 0;
            }
        }

        /** Bisects the evidence's slope in log amplitude, near the present one. */
        double solve() {
            double low = start / 30;
            double high = start * 30;
            for (int halving = 0; halving < 24; halving++) {
                double amplitude = Math.sqrt(low * high);
                double slope = settings.lift;
                for (int j = 0; j < counts.length; j++) {
                    double total = noise[j] + amplitude * shape[j];
                    slope += counts[j] * amplitude * shape[j] / total * (observed[j] / total - 1) / 2;
                }
                low = slope > 0 ? amplitude : low;
                high = slope > 0 ? high : amplitude;
            }
            return low;
        }

        double logEvidence(double amplitude) {
            double sum = settings.lift * Math.log(amplitude);
            for (int j = 0; j < counts.length; j++) {
                double total = noise[j] + amplitude * shape[j];
                sum -= counts[j] * (Math.log(total) + observed[j] / total) / 2;
            }
            return sum;
        }
    }
}

package org.example.repdens.cli.study;

import java.util.Arrays;
import java.util.stream.IntStream;

import org.apache.commons.math3.special.Erf;
import org.example.repdens.core.data.Grid;
import org.example.repdens.core.data.Sample;

/**
 * The EM algorithm for a mixture of normals that is seen only within a range. As in Lee and Scott's variant, each
 * step corrects a part's weighted mean and variance by what truncation does to those of its current normal.
 */
final class TruncatedMixture {
    private static final int MAX_ITERATIONS = 500;
    private static final double GAIN_AT_CONVERGENCE = 1e-6;
    /** As a share of the range. Without a floor a part collapses on one value, and the loss has no bound. */
    private static final double LEAST_SD = 0.01;
    private static final double LOG_ROOT_TWO_PI = Math.log(2 * Math.PI) / 2;

    /** A normal, its probability within the range, and its share of the observed values. */
    private record Part(double weight, double mean, double sd, double inside) {
        static Part of(double weight, double mean, double sd, Grid range) {
            double floored = Math.max(sd, LEAST_SD * range.length());
            double width = floored * Math.sqrt(2);
            return new Part(weight, mean, floored,
                Erf.erf((range.lower() - mean) / width, (range.upper() - mean) / width) / 2);
        }

        double[] logWeightedDensity(double[] points) {
            double logHeight = Math.log(weight / (sd * inside)) - LOG_ROOT_TWO_PI;
            double[] logs = new double[points.length];
            Arrays.setAll(logs, i -> logHeight - (points[i] - mean) * (points[i] - mean) / (2 * sd * sd));
            return logs;
        }
    }

    private TruncatedMixture() {
    }

    /** The fitted log density at the grid's points. The parts start on equal slices of the sorted values. */
    static double[] logDensity(Sample sample, Grid grid, int count) {
        Part[] parts = IntStream.range(0, count).mapToObj(k -> Part.of(1.0 / count, sample.quantile((k + 0.5) / count),
            sample.standardDeviation() / count, grid)).toArray(Part[]::new);
        double[] values = sample.values();
        double previous = Double.NEGATIVE_INFINITY;
        for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
            double[][] logs = logs(parts, values);
            double[] total = logSum(logs);
            double logLikelihood = IntStream.range(0, values.length).mapToDouble(i -> sample.count(i) * total[i]).sum();
            if (Math.abs(logLikelihood - previous) < GAIN_AT_CONVERGENCE * sample.size()) {
                break;
            }
            previous = logLikelihood;
            for (int k = 0; k < count; k++) {
                double[] log = logs[k];
                double[] shares = new double[values.length];
                Arrays.setAll(shares, i -> sample.count(i) * Math.exp(log[i] - total[i]) / sample.size());
                parts[k] = improve(parts[k], values, shares, grid);
            }
        }
        return grid.normalizeLog(logSum(logs(parts, grid.points())));
    }

    private static Part improve(Part part, double[] values, double[] shares, Grid range) {
        double weight = 0;
        double sum = 0;
        for (int i = 0; i < values.length; i++) {
            weight += shares[i];
            sum += shares[i] * values[i];
        }
        double low = (range.lower() - part.mean) / part.sd;
        double high = (range.upper() - part.mean) / part.sd;
        double atLow = Math.exp(-low * low / 2 - LOG_ROOT_TWO_PI) / part.inside;
        double atHigh = Math.exp(-high * high / 2 - LOG_ROOT_TWO_PI) / part.inside;
        double mean = sum / weight - part.sd * (atLow - atHigh);
        double variance = part.sd * part.sd * (high * atHigh - low * atLow);
        for (int i = 0; i < values.length; i++) {
            variance += shares[i] * (values[i] - mean) * (values[i] - mean) / weight;
        }
        Part next = Part.of(weight, mean, Math.sqrt(Math.max(0, variance)), range);
        return next.inside > Double.MIN_NORMAL ? next : new Part(weight, part.mean, part.sd, part.inside);
    }

    private static double[][] logs(Part[] parts, double[] points) {
        return Arrays.stream(parts).map(part -> part.logWeightedDensity(points)).toArray(double[][]::new);
    }

    private static double[] logSum(double[][] logs) {
        double[] total = new double[logs[0].length];
        for (int i = 0; i < total.length; i++) {
            double top = Double.NEGATIVE_INFINITY;
            for (double[] log : logs) {
                top = Math.max(top, log[i]);
            }
            double sum = 0;
            for (double[] log : logs) {
                sum += Math.exp(log[i] - top);
            }
            total[i] = top + Math.log(sum);
        }
        return total;
    }
}

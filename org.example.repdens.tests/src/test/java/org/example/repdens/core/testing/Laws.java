package org.example.repdens.core.testing;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.QRDecomposition;
import org.example.repdens.core.data.Grid;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.family.MomentPrior;
import org.example.repdens.core.family.Provenance;
import org.example.repdens.core.model.Doubt;
import org.example.repdens.core.model.Edges;
import org.example.repdens.core.model.Extent;
import org.example.repdens.core.model.Frame;
import org.example.repdens.core.model.Law;
import org.example.repdens.core.model.Population;
import org.example.repdens.core.model.Splines;
import org.example.repdens.core.model.Transform;
import org.example.repdens.core.model.Warp;
import org.example.repdens.core.numeric.Matrices;
import org.example.repdens.core.observation.Recording;
import org.example.repdens.core.training.Training;

/** Laws of groups that are made by hand, not trained. */
public final class Laws {
    public static final double OPEN = Double.POSITIVE_INFINITY;
    /** Out to u = ±6, with tails near a normal law's. */
    public static final Splines SPLINES = new Splines(new Splines.End(-4.1, 4, false),
        new Splines.End(4.1, 4, false), 1);

    private Laws() {
    }

    /** The splines' coefficients for a function of u, by least squares. */
    public static double[] fitted(DoubleUnaryOperator function) {
        double[] ts = Grid.even(SPLINES.lower().t(), SPLINES.upper().t(), 400).points();
        double[][] design = new double[ts.length][Splines.SIZE];
        double[] band = new double[4];
        for (int i = 0; i < ts.length; i++) {
            System.arraycopy(band, 0, design[i], SPLINES.evaluate(ts[i], band, 0), band.length);
        }
        return Arrays.copyOf(new QRDecomposition(new Array2DRowRealMatrix(design)).getSolver()
            .solve(new ArrayRealVector(Arrays.stream(ts).map(Warp::toU).map(function).toArray())).toArray(),
            Splines.COEFFICIENTS);
    }

    /** The member with this log density of u, at level 0 and spread 1. */
    public static Law.Member member(DoubleUnaryOperator logDensity, double pileOdds) {
        Splines.Point fixedPart = SPLINES.new Point();
        double[] coefficients = fitted(u -> logDensity.applyAsDouble(u)
            - fixedPart.moveTo(u, new double[Splines.COEFFICIENTS]).log());
        coefficients[Splines.SIZE] = pileOdds;
        return new Law.Member(0, 0, coefficients);
    }

    /** With x = y, and values that are not rounded. */
    public static Frame frame(int placement, double lowest, double highest) {
        return new Frame(Recording.within(lowest, highest), Transform.LINEAR, 0, 1, placement, 1, 1);
    }

    /** Normal groups whose levels, and perhaps log spreads, have these variances. */
    public static Law normal(double... variances) {
        return new Law(frame(variances.length, -OPEN, OPEN), SPLINES, member(u -> -u * u / 2, Law.NO_PILE),
            new double[0][], Matrices.diagonal(variances));
    }

    /** Skewed groups, whose skewness varies and goes with their spread. */
    public static Law skewed(Frame frame) {
        double[][] covariance = {{0.8, 0.06, 0}, {0.06, 0.09, 0.02}, {0, 0.02, 0.04}};
        return new Law(frame, SPLINES, member(u -> -u * u / 2 + 0.5 * u * Math.pow(Math.tanh(u / 2), 2),
            Law.NO_PILE),
            new double[][] {fitted(u -> Math.sin(1.5 * Warp.toT(u)))}, covariance);
    }

    /** A family that is known exactly, and whose limits for MLE are far away. */
    public static DensityFamily family(Law law) {
        return family(law, new double[Splines.COEFFICIENTS][Splines.COEFFICIENTS]);
    }

    public static DensityFamily family(Law law, double[][] error) {
        return family(law, Doubt.of(law.splines(), error));
    }

    public static DensityFamily family(Law law, Doubt doubt) {
        Population population = new Population(law, doubt, Optional.empty(), new double[0][], 1e9, -3, 3, 512,
            Edges.NONE);
        double[][] covariance = law.prior().covariance();
        return DensityFamily.of(Training.defaults().withScale(law.frame().scale()).spec(), population,
            IntStream.range(0, law.size()).mapToObj(k -> new Extent(covariance[k][k], -50, 50)).toList(),
            IntStream.rangeClosed(1, law.size()).mapToObj(k -> MomentPrior.of(new double[k], covariance, covariance))
                .toList(), new Provenance(0, 0, OptionalDouble.empty(), List.of()));
    }
}

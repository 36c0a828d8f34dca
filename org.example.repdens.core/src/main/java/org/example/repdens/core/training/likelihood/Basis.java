package org.example.repdens.core.training.likelihood;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

import org.example.repdens.core.data.Grid;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.model.Curve;
import org.example.repdens.core.model.Frame;
import org.example.repdens.core.model.Law;
import org.example.repdens.core.model.Score;
import org.example.repdens.core.model.Splines;
import org.example.repdens.core.model.Warp;
import org.example.repdens.core.numeric.Bins;
import org.example.repdens.core.numeric.Matrices;
import org.example.repdens.core.numeric.SymmetricEigen;
import org.example.repdens.core.numeric.Vectors;

/**
 * The coordinates in which training works: level, spread and ζ where the groups have them (the <i>lead</i>), then the
 * functions of the mean, then those in which groups vary. Each set has t, t², and ever rougher splines in Demmler and
 * Reinsch's order, orthonormal under a weight that is mostly the pooled values'. The varying functions level off where
 * the values end, so that groups share their far tails, and they leave to level and spread what those can do.
 */
final class Basis {
    /** t and t², which make normal densities. */
    static final int PLAIN = 2;

    /** The share of the weight that is spread evenly, which keeps the functions tame in the tails. */
    private static final double EVEN_WEIGHT = 0.1;
    /** The knots reach this much further than the values, and in an open tail at least so far in t. */
    private static final double MARGIN = 1.2;
    private static final double LEAST_REACH = 3.2;
    /** The varying functions level off in the pooled values' shared tails, over this distance in t. */
    private static final double LEVELLING = 0.5;
    /** Rougher variation than so many functions hold needs tens of thousands of values in a group to show. */
    private static final int VARYING = 10;
    private static final int UNALIGNED_VARYING = 16;
    /** Level, spread and two shapes take so many splines, however few places the values have. */
    private static final int LEAST_SPLINES = 5;
    private static final int POINTS = 6 * Splines.INTERVALS + 1;

    private final Frame frame;
    private final Sample residuals;
    private final Splines splines;
    private final Grid grid;
    private final double[][] splineValues = new double[POINTS][Splines.COEFFICIENTS];
    private final double[] weights;
    private final List<double[]> functions = new ArrayList<>();
    private final double[][] values;
    private final double[][] toScore;

    Basis(Outline outline) {
        frame = outline.frame();
        residuals = outline.residuals();
        Splines.End lower = end(-1, frame.lowerEnd());
        Splines.End upper = end(1, frame.upperEnd());
        // A cell of quadrature spans at most one spread of a typical group.
        double cells = Math.ceil((upper.t() - lower.t()) / Splines.INTERVALS / frame.spread());
        splines = new Splines(lower, upper, (int) Math.min(Splines.MOST_CELLS_PER_INTERVAL, cells));
        grid = Grid.even(lower.t(), upper.t(), POINTS);
        double[] band = new double[4];
        for (int i = 0; i < POINTS; i++) {
            System.arraycopy(band, 0, splineValues[i], splines.evaluate(grid.point(i), band, 0), band.length);
        }
        double[] pooled = pooledMasses();
        weights = grid.weights();
        Vectors.scale(weights, EVEN_WEIGHT / grid.length());
        Vectors.addScaled(weights, 1 - EVEN_WEIGHT, pooled);
        functions.addAll(functions(coefficients(splines::peak), 0, pooled, Splines.SIZE - 1));
        double[] levelled = levelledCoordinate();
        int freedom = (int) Arrays.stream(levelled, 0, Splines.SIZE).distinct().count() - 1 - frame.placement();
        functions.addAll(functions(levelled, frame.placement(), pooled,
            Math.min(freedom, frame.placement() == 0 ? UNALIGNED_VARYING : VARYING)));
        values = functions.stream().map(this::tabulate).toArray(double[][]::new);
        toScore = new double[size()][Score.SIZE];
        for (int i = 0; i < size(); i++) {
            if (i < lead()) {
                toScore[i][i < frame.placement() ? i : Score.SIZE - 1] = 1;
            } else {
                System.arraycopy(functions.get(i - lead()), 0, toScore[i], 2, Splines.COEFFICIENTS);
            }
        }
    }

    private Splines.End end(int side, double bound) {
        double extreme = side * (side < 0 ? residuals.min() : residuals.max());
        double reach = Math.max(LEAST_REACH, MARGIN * Warp.toT(extreme));
        double share = Math.min(0.1, Splines.TAIL_VALUES / residuals.weight());
        double rate = Math.log(0.5 / share) / Math.max(1, side * residuals.quantile(0.5 + side * (0.5 - share)));
        boolean closed = frame.placement() == 0 && Warp.toT(side * bound) <= reach;
        return new Splines.End(closed ? Warp.toT(bound) : side * reach, rate, closed);
    }

    /** With a little of a normal law, since coarse values may all lie at one point. */
    private double[] pooledMasses() {
        double[] masses = Arrays.stream(grid.points()).map(t -> Math.exp(-t * t / 2)).toArray();
        Vectors.scale(masses, EVEN_WEIGHT / Arrays.stream(masses).sum());
        Vectors.addScaled(masses, (1 - EVEN_WEIGHT) / residuals.weight(),
            new Bins(grid).add(residuals.map(splines::toT)).counts());
        return masses;
    }

    /** The splines that peak beyond all values share one coefficient with the last that does not. */
    private double[] levelledCoordinate() {
        int first = 0;
        int last = Splines.SIZE - 1;
        while (last - first >= LEAST_SPLINES) {
            double below = splines.lower().closed() ? 0 : splines.toT(residuals.min()) - splines.peak(first);
            double above = splines.upper().closed() ? 0 : splines.peak(last) - splines.toT(residuals.max());
            if (Math.max(below, above) <= 0) {
                break;
            }
            first += below > above ? 1 : 0;
            last -= below > above ? 0 : 1;
        }
        double from = Math.min(-Warp.BULK, splines.toT(residuals.quantile(Law.SHARED_TAIL)));
        double to = Math.max(Warp.BULK, splines.toT(residuals.quantile(1 - Law.SHARED_TAIL)));
        double[] coordinate = new double[Splines.COEFFICIENTS];
        for (int j = 0; j < Splines.SIZE; j++) {
            double t = splines.peak(Math.max(first, Math.min(last, j)));
            double inner = Math.max(from, Math.min(to, t));
            // Rounded, since a function that told nearly equal coordinates apart would be mostly rounding error.
            coordinate[j] = inner + LEVELLING * Math.rint(50 * Math.tanh((t - inner) / LEVELLING)) / 50;
        }
        return coordinate;
    }

    /**
     * So many smooth functions of a coordinate, which is given at each spline's peak. The pooled values do not
     * correlate them with its first powers.
     */
    private List<double[]> functions(double[] at, int powersLeftOut, double[] pooled, int count) {
        double[] fixedWeights = powersLeftOut > 0 ? pooled : weights;
        List<double[]> fixed = new ArrayList<>();
        List<double[]> kept = new ArrayList<>();
        for (int degree = 0; degree <= PLAIN; degree++) {
            int power = degree;
            double[] function = remainder(coefficients(j -> Math.pow(at[j], power)), fixed, fixedWeights);
            boolean isFixed = degree <= powersLeftOut;
            (isFixed ? fixed : kept).add(normalized(remainder(function, kept, weights),
                isFixed ? fixedWeights : weights));
        }
        // The principal components of a random spline whose third derivative is white noise.
        double[][] kinks = IntStream.range(0, Splines.INTERVALS).mapToObj(k -> coefficients(j -> j < k + 3 ? 0
            : (at[j] - at[k + 1]) * (at[j] - at[k + 2]) * Math.sqrt(at[k + 2] - at[k + 1])))
            .map(kink -> remainder(remainder(kink, fixed, fixedWeights), kept, weights)).toArray(double[][]::new);
        double[][] gram = Matrices.sandwich(Arrays.stream(kinks).map(this::tabulate).toArray(double[][]::new),
            Matrices.diagonal(weights));
        for (double[] vector : Arrays.copyOf(SymmetricEigen.of(gram).vectors(), count - kept.size())) {
            kept.add(normalized(remainder(Matrices.combine(kinks, vector, Splines.COEFFICIENTS), kept, weights),
                weights));
        }
        return kept;
    }

    private static double[] coefficients(IntToDoubleFunction coefficient) {
        return Arrays.copyOf(IntStream.range(0, Splines.SIZE).mapToDouble(coefficient).toArray(), Splines.COEFFICIENTS);
    }

    private double[] remainder(double[] function, List<double[]> orthonormal, double[] under) {
        double[] rest = function.clone();
        for (double[] other : orthonormal) {
            Vectors.addScaled(rest, -inner(rest, other, under), other);
        }
        return rest;
    }

    private double[] normalized(double[] function, double[] under) {
        Vectors.scale(function, 1 / Math.sqrt(inner(function, function, under)));
        return function;
    }

    private double inner(double[] a, double[] b, double[] under) {
        return Vectors.dot(Vectors.product(tabulate(a), under), tabulate(b));
    }

    /** At the grid's points. */
    double[] tabulate(double[] coefficients) {
        return Matrices.times(splineValues, coefficients);
    }

    Frame frame() {
        return frame;
    }

    Splines splines() {
        return splines;
    }

    /** Even in t. */
    Grid grid() {
        return grid;
    }

    double[] weights() {
        return weights;
    }

    int lead() {
        return frame.lead();
    }

    /** The first coordinate of a function in which groups vary. */
    int firstShape() {
        return lead() + Splines.SIZE - 1;
    }

    int size() {
        return lead() + functions.size();
    }

    /** Of a coordinate after the lead: one for t and t², then 2, 3, … */
    int roughness(int coordinate) {
        return Math.max(1, coordinate < firstShape() ? coordinate - lead()
            : coordinate - firstShape() + frame.placement());
    }

    /** Of a coordinate after the lead, at the grid's points. */
    double[] values(int coordinate) {
        return values[coordinate - lead()];
    }

    /** A row for each coordinate: what a unit of it is in the order of a {@link Score}. */
    double[][] toScore() {
        return toScore;
    }

    /** Rows that give, from all coordinates, the lead and the mean's coordinates for the same density. */
    double[][] toMean() {
        double[][] rows = new double[firstShape()][size()];
        for (int i = 0; i < rows.length; i++) {
            rows[i][i] = 1;
            for (int j = firstShape(); j < size() && i >= lead(); j++) {
                rows[i][j] = Vectors.dot(Vectors.product(values(i), weights), values(j));
            }
        }
        return rows;
    }

    /** Of the splines and ζ. */
    double[] coefficientsOf(double[] coordinates) {
        return Arrays.copyOfRange(Matrices.combine(toScore, coordinates, Score.SIZE), 2, Score.SIZE);
    }

    double[] fallingBeyondValues(double[] coefficients) {
        return splines.fallingBeyond(coefficients, residuals.min(), residuals.max());
    }

    /** The share of a density of u at each of the grid's points. */
    double[] masses(Curve density) {
        double[] masses = new double[POINTS];
        for (int i = 0; i < POINTS; i++) {
            masses[i] = density.between(i == 0 ? Double.NEGATIVE_INFINITY : middleBefore(i),
                i == POINTS - 1 ? Double.POSITIVE_INFINITY : middleBefore(i + 1));
        }
        return masses;
    }

    private double middleBefore(int point) {
        return Warp.toU((grid.point(point - 1) + grid.point(point)) / 2);
    }
}

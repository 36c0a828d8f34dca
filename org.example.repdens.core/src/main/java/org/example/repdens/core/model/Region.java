package org.example.repdens.core.model;

import java.util.Arrays;

import org.example.repdens.core.numeric.Vectors;

/**
 * Integrals of exp(h + c′ψ) over a stretch of u, with the moments of ψ there. Over all u that is the normalising
 * constant; over less, the chance of a censored or rounded value. Mutable, so one per thread.
 */
final class Region {
    private static final int BAND = Splines.BAND;
    private static final int NODES = Splines.NODES.length;
    /** One point holds this share of a normal density that is a quarter as wide as a cell, and integrated to 1%. */
    private static final double LARGEST_SHARE = 0.45;

    private final Splines splines;
    private final Splines.Table table;
    private final double[] logs;
    private final double[] masses;
    private final double[] cellMasses;
    /** The mean of each cell's splines. */
    private final double[] cellValues;
    private final double[] scratch = new double[BAND];
    private double[] c;
    /** Masses are in units of exp(top). */
    private double top;
    private boolean cellsKnown;

    /** The present stretch, as pieces: the points of quadrature, or whole cells where only the mean is wanted. */
    private final int[] first;
    private final double[] shares;
    private final double[] values;
    private int pieces;
    private final double[] mean = new double[Splines.COEFFICIENTS];

    Region(Splines splines) {
        this.splines = splines;
        table = splines.quadrature();
        int size = table.u().length;
        logs = new double[size];
        masses = new double[size];
        cellMasses = new double[splines.cells()];
        cellValues = new double[BAND * splines.cells()];
        first = new int[size + 2];
        shares = new double[size + 2];
        values = new double[BAND * (size + 2)];
    }

    void setCoefficients(double[] coefficients) {
        c = coefficients;
        top = Vectors.max(table.tabulate(c, logs));
        Vectors.expBelow(logs, top, masses);
        cellsKnown = false;
    }

    /** False if the density is too narrow for the quadrature, which then makes it look more likely than it is. */
    boolean isResolved() {
        double total = 0;
        for (double mass : masses) {
            total += mass;
        }
        return total * LARGEST_SHARE > 1;
    }

    /** Moves to a stretch and gives the log of its integral. Only in detail does it have more than a mean. */
    double moveTo(double from, double to, boolean inDetail) {
        pieces = 0;
        if (to <= splines.lowerU() || from >= splines.upperU()) {
            // Wholly in a tail, where the mass may be too small for a double.
            double log = to <= splines.lowerU() ? addTail(splines.lower(), to, to - from)
                : addTail(splines.upper(), from, to - from);
            shares[0] = 1;
            return log;
        }
        if (from < splines.lowerU() && !splines.lower().closed()) {
            shares[0] = Math.exp(addTail(splines.lower(), splines.lowerU(), splines.lowerU() - from) - top);
        }
        addCells(splines.position(from) * splines.cellsPerInterval(), splines.position(to) * splines.cellsPerInterval(),
            inDetail);
        if (to > splines.upperU() && !splines.upper().closed()) {
            double log = addTail(splines.upper(), splines.upperU(), to - splines.upperU());
            shares[pieces - 1] = Math.exp(log - top);
        }
        double total = Double.MIN_NORMAL;
        for (int i = 0; i < pieces; i++) {
            total += shares[i];
        }
        double perTotal = 1 / total;
        for (int i = 0; i < pieces; i++) {
            shares[i] *= perTotal;
        }
        return top + Math.log(total);
    }

    /** Adds a piece for a stretch of a tail, from its inner end on, and gives its log mass. */
    private double addTail(Splines.End end, double inner, double length) {
        first[pieces] = splines.evaluate(end.t(), values, BAND * pieces);
        double log = splines.tail(inner, end.t()) + Splines.dot(values, BAND * pieces, c, first[pieces]);
        pieces++;
        double within = length == Double.POSITIVE_INFINITY ? 1 : -Math.expm1(-end.rate() * length);
        return log + Math.log(within / end.rate());
    }

    private void addCells(double start, double end, boolean inDetail) {
        int firstWhole = (int) Math.ceil(start);
        int endWhole = Math.min(splines.cells(), (int) end);
        if (firstWhole > endWhole) {
            addPart(start, end);
            return;
        }
        addPart(start, firstWhole);
        int count = endWhole - firstWhole;
        if (inDetail) {
            System.arraycopy(table.first(), NODES * firstWhole, first, pieces, NODES * count);
            System.arraycopy(masses, NODES * firstWhole, shares, pieces, NODES * count);
            System.arraycopy(table.values(), BAND * NODES * firstWhole, values, BAND * pieces, BAND * NODES * count);
            pieces += NODES * count;
        } else {
            sumCells();
            System.arraycopy(cellMasses, firstWhole, shares, pieces, count);
            System.arraycopy(cellValues, BAND * firstWhole, values, BAND * pieces, BAND * count);
            for (int cell = firstWhole; cell < endWhole; cell++) {
                first[pieces++] = table.first()[NODES * cell];
            }
        }
        addPart(endWhole, Math.min(end, splines.cells()));
    }

    private void addPart(double start, double end) {
        double width = (end - start) * splines.cellWidth();
        for (int i = 0; i < NODES && width > 0; i++) {
            double t = splines.lower().t() + start * splines.cellWidth() + width * Splines.NODES[i];
            double u = Warp.toU(t);
            first[pieces] = splines.evaluate(t, values, BAND * pieces);
            shares[pieces] = width * Splines.WEIGHTS[i] / Warp.slope(u)
                * Math.exp(splines.tail(u, t) + Splines.dot(values, BAND * pieces, c, first[pieces]) - top);
            pieces++;
        }
    }

    private void sumCells() {
        for (int cell = 0; !cellsKnown && cell < cellMasses.length; cell++) {
            Arrays.fill(scratch, 0);
            double total = 0;
            for (int i = NODES * cell; i < NODES * (cell + 1); i++) {
                total += masses[i];
                Splines.addScaled(scratch, 0, masses[i], table.values(), BAND * i);
            }
            cellMasses[cell] = total;
            for (int j = 0; j < BAND; j++) {
                cellValues[BAND * cell + j] = scratch[j] / total;
            }
        }
        cellsKnown = true;
    }

    /** Adds weight × E ψ to the target. */
    void addMean(double weight, double[] target) {
        for (int i = 0; i < pieces; i++) {
            Splines.addScaled(target, first[i], weight * shares[i], values, BAND * i);
        }
    }

    /** E ψ; overwritten by the next call. */
    double[] mean() {
        Arrays.fill(mean, 0);
        addMean(1, mean);
        return mean;
    }

    /** Adds weight × Cov ψ to the target's lower triangle, given {@link #mean()}. */
    void addCovariance(double weight, double[] centre, double[][] target) {
        for (int i = 0; i < pieces; i++) {
            int at = first[i];
            double share = weight * shares[i];
            double v0 = values[BAND * i];
            double v1 = values[BAND * i + 1];
            double v2 = values[BAND * i + 2];
            double v3 = values[BAND * i + 3];
            target[at][at] += share * v0 * v0;
            double[] row = target[at + 1];
            row[at] += share * v1 * v0;
            row[at + 1] += share * v1 * v1;
            row = target[at + 2];
            row[at] += share * v2 * v0;
            row[at + 1] += share * v2 * v1;
            row[at + 2] += share * v2 * v2;
            Splines.addScaled(target[at + 3], at, share * v3, values, BAND * i);
        }
        for (int j = firstSpline(); j < endSpline(); j++) {
            double factor = weight * centre[j];
            double[] row = target[j];
            for (int k = firstSpline(); k <= j; k++) {
                row[k] -= factor * centre[k];
            }
        }
    }

    private int firstSpline() {
        return pieces == 0 ? 0 : first[0];
    }

    private int endSpline() {
        return pieces == 0 ? 0 : first[pieces - 1] + BAND;
    }

    /** Adds weight × the gradient in c of tr(C Cov ψ) to the target, where C is the given covariance of c. */
    void addSkew(double weight, double[][] covariance, double[] target) {
        double[] centre = mean();
        double[] pulled = new double[Splines.COEFFICIENTS];
        for (int j = firstSpline(); j < endSpline(); j++) {
            pulled[j] = Vectors.dot(covariance[j], centre);
        }
        double total = 0;
        for (int i = 0; i < pieces; i++) {
            // The square's constant part, centre′C centre, cancels against the total.
            double square = -2 * Splines.dot(values, BAND * i, pulled, first[i]);
            for (int j = 0; j < BAND; j++) {
                square += values[BAND * i + j] * Splines.dot(values, BAND * i, covariance[first[i] + j], first[i]);
            }
            total += shares[i] * square;
            Splines.addScaled(target, first[i], weight * shares[i] * square, values, BAND * i);
        }
        Vectors.addScaled(target, -weight * total, centre);
    }
}

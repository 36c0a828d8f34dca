package org.example.repdens.core.time;

import java.util.Arrays;
import java.util.List;

import org.apache.commons.math3.stat.StatUtils;
import org.example.repdens.core.numeric.Matrices;
import org.example.repdens.core.numeric.Vectors;

/** One step of learning a pattern of the spread or the pile, by weighted least squares. */
public final class PatternFit {
    private PatternFit() {
    }

    /**
     * @param rows of all groups: each value is a residual from the pattern as it stands, and each count its precision
     * @param grains whose periods may move many rows at once, which then count for less
     */
    public static Pattern next(Pattern pattern, Series rows, List<Grain> grains) {
        if (rows.size() == 0 || pattern.width() == 0) {
            return pattern;
        }
        double[][] products = new double[pattern.width() + 2][pattern.width() + 2];
        double[] row = new double[products.length];
        double dispersion = grains.isEmpty() ? 1 : dispersion(rows, grains.get(grains.size() - 1));
        for (Series.Entry entry : rows.entries()) {
            double[] columns = pattern.columns(When.of(entry.time()));
            row[0] = 1;
            System.arraycopy(columns, 0, row, 1, columns.length);
            row[row.length - 1] = entry.value() + pattern.of(columns);
            Matrices.addOuter(products, entry.count() / dispersion, row);
        }
        Marginal plain = new Marginal(products);
        double[] typical = Arrays.copyOfRange(plain.freeLevel(), 1, 1 + pattern.width());
        Vectors.addScaled(typical, 1, pattern.typical());
        return pattern.given(plain, Scoring.climb(plain, pattern.blocks(), block -> false), typical);
    }

    /** How much more the periods' mean residuals vary than independent rows would have them. */
    private static double dispersion(Series rows, Grain grain) {
        double mean = rows.mean(Series.Entry::value);
        double[] sums = new double[grain.size() + 1];
        rows.entries().forEach(entry -> sums[grain.period(entry.time()) + 1] += entry.count() * (entry.value() - mean));
        return Math.max(1, StatUtils.sumSq(sums) / rows.count() * grain.size() / (grain.size() - 1));
    }
}

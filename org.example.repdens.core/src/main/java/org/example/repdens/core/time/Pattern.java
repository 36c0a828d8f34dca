package org.example.repdens.core.time;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

import org.example.repdens.core.numeric.Matrices;
import org.example.repdens.core.numeric.Vectors;

/**
 * A function of time that all groups share, and what is known of it. No array is ever changed.
 *
 * @param blocks one for each part; in the level's pattern, one for each grain of periods follows
 * @param mean like covariance, of all blocks' coefficients
 * @param typical the parts' columns on average; there the function is zero
 */
public record Pattern(Timeline timeline, List<Part> parts, Blocks blocks, double[] mean, double[][] covariance,
    double[] typical) {

    /** Zero at all times. */
    static Pattern flat(Timeline timeline, List<Part> parts, List<Grain> grains) {
        Blocks blocks = blocks(parts, grains);
        int size = blocks.owners().length;
        return new Pattern(timeline, parts, blocks, new double[size], new double[size][size],
            new double[parts.stream().mapToInt(Part::width).sum()]);
    }

    /** With no variance. */
    public static Blocks blocks(List<Part> parts, List<Grain> grains) {
        return Blocks.closed(IntStream.concat(parts.stream().mapToInt(Part::width),
            grains.stream().mapToInt(Grain::size)));
    }

    /** The posterior under these variances. The marginal has only its level integrated out. */
    Pattern given(Marginal plain, Blocks variances, double[] means) {
        Marginal marginal = Scoring.integrated(plain, variances);
        double[] ofColumns = variances.ofColumns();
        double[][] doubt = marginal.covariance(ofColumns);
        Scoring scoring = new Scoring(variances).add(marginal);
        int[] owners = variances.owners();
        // The variances are estimates too, and their errors move the means (Kass and Steffey).
        IntStream.range(0, variances.size()).filter(variances::isOpen).forEach(block -> Matrices.addOuter(doubt,
            Math.min(scoring.errorVariance(block), Math.pow(2 * variances.variances()[block], 2)),
            marginal.slopes(ofColumns, column -> owners[column] == block)));
        return new Pattern(timeline, parts, variances, marginal.means(ofColumns), doubt, means);
    }

    Pattern only(IntPredicate kept) {
        int[] owners = blocks.owners();
        int[] columns = IntStream.range(0, owners.length).filter(k -> kept.test(owners[k])).toArray();
        UnaryOperator<double[]> select = all -> Arrays.stream(columns).filter(k -> k < all.length)
            .mapToDouble(k -> all[k]).toArray();
        return new Pattern(timeline, IntStream.range(0, parts.size()).filter(kept).mapToObj(parts::get).toList(),
            blocks.only(kept), select.apply(mean),
            Arrays.stream(columns).mapToObj(k -> select.apply(covariance[k])).toArray(double[][]::new),
            select.apply(typical));
    }

    int width() {
        return typical.length;
    }

    boolean hasSeasons() {
        return parts.stream().anyMatch(part -> part.cycle().isPresent());
    }

    /** The parts' columns less the typical ones; zeros for a time that is missing. */
    double[] columns(When when) {
        double[] row = new double[width()];
        if (!Double.isNaN(when.time())) {
            int offset = 0;
            for (Part part : parts) {
                part.fill(timeline.place(when.time()), when, row, offset);
                offset += part.width();
            }
            Vectors.addScaled(row, -1, typical);
        }
        return row;
    }

    double of(double[] columns) {
        return Vectors.dot(columns, mean, width());
    }

    public double at(double time) {
        return parts.isEmpty() ? 0 : of(columns(When.of(time)));
    }

    double variance(double[] columns) {
        double sum = 0;
        for (int k = 0; k < columns.length; k++) {
            sum += columns[k] * Vectors.dot(columns, covariance[k], columns.length);
        }
        return Math.max(0, sum);
    }
}

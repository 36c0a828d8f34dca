package org.example.repdens.core.model;

import java.lang.ref.SoftReference;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Supplier;

import org.example.repdens.core.data.Grid;
import org.example.repdens.core.numeric.Cholesky;
import org.example.repdens.core.numeric.Matrices;

/**
 * What is drawn from the family's own law, and shared by all groups: shapes, and {@link Table}s of whole members. They
 * are made when first needed, and again if memory ran short. Any thread may use it.
 */
final class Stock {
    private static final int MOST_BLOCKS = 64;
    /** In a narrow member's spreads: straight pieces this long miss a normal log density by 0.003 at most. */
    private static final double SPACING = 0.15;
    /** The points are even as far as so many standard deviations of the level. */
    private static final double LEVELS = 3;

    private final Law law;
    private final AtomicReferenceArray<SoftReference<Block>> blocks;
    private final AtomicReferenceArray<SoftReference<Table>> tables;
    private final Optional<Grid> grid;

    Stock(Law law) {
        this.law = law;
        blocks = new AtomicReferenceArray<>(MOST_BLOCKS / law.splines().cellsPerInterval());
        tables = new AtomicReferenceArray<>(blocks.length());
        grid = layOut();
    }

    /** Empty if the groups lie so far apart that few members would suit any one. */
    private Optional<Grid> layOut() {
        Splines splines = law.splines();
        double[][] covariance = law.prior().covariance();
        double level = law.centre().level();
        double levels = law.placement() == 0 ? 0 : LEVELS * Math.sqrt(law.prior().levels().variance(covariance[0][0]));
        double stretch = law.placement() < 2 ? 1 : Math.exp(Math.sqrt(covariance[1][1]));
        double spread = Math.exp(law.centre().logSpread());
        double unit = spread + levels / Warp.BULK;
        double from = Math.max(law.lowerEnd(), level - levels + spread * stretch * splines.lowerU());
        double to = Math.min(law.upperEnd(), level + levels + spread * stretch * splines.upperU());
        double start = Warp.toT((from - level) / unit);
        double end = Warp.toT((to - level) / unit);
        int usual = splines.curveTable().u().length;
        double count = law.placement() == 0 ? usual
            : Math.max(usual, (end - start) * unit * stretch / spread / SPACING);
        if (!(count <= 3 * usual && start < end)) {
            return Optional.empty();
        }
        double[] points = Arrays.stream(Grid.even(start, end, (int) count | 1).points())
            .map(t -> level + unit * Warp.toU(t)).toArray();
        points[0] = from;
        points[points.length - 1] = to;
        return Optional.of(Grid.of(points));
    }

    int size() {
        return blocks.length();
    }

    /** Whether the tables reach all of the group's points. */
    boolean covers(Observed observed) {
        int count = observed.points.length;
        return grid.isPresent() && (count == 0
            || observed.points[0] >= grid.get().lower() && observed.points[count - 1] <= grid.get().upper());
    }

    /** Of the tables. */
    double[] points() {
        return grid.orElseThrow().points();
    }

    Block block(int number) {
        return kept(blocks, number, () -> {
            double[][] covariance = Matrices.trailing(law.prior().covariance(), law.lead());
            return new Block(law, number, new double[covariance.length], Cholesky.of(covariance), true);
        });
    }

    Table table(int number) {
        return kept(tables, number, () -> new Table(law, grid.orElseThrow(), number));
    }

    private static <T> T kept(AtomicReferenceArray<SoftReference<T>> known, int number, Supplier<T> maker) {
        SoftReference<T> reference = known.get(number);
        T item = reference == null ? null : reference.get();
        if (item == null) {
            item = maker.get();
            known.set(number, new SoftReference<>(item));
        }
        return item;
    }
}

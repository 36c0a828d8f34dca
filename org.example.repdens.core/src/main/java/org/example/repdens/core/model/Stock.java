package org.example.repdens.core.model;

import java.lang.ref.SoftReference;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReferenceArray;

import org.example.repdens.core.data.Grid;
import org.example.repdens.core.numeric.Cholesky;
import org.example.repdens.core.numeric.Matrices;

/**
 * What is drawn from the family's own law, and shared by all groups: shapes, a {@link Table} of whole members, and
 * their {@link Answers}. They are made when first needed, and again if memory ran short. Any thread may use it.
 */
final class Stock {
    /** In a narrow member's spreads: straight pieces this long miss a normal log density by 0.003 at most. */
    private static final double SPACING = 0.15;
    /** The points are even as far as so many standard deviations of the level. */
    private static final double LEVELS = 3;

    private final Law law;
    private final AtomicReferenceArray<SoftReference<Block>> blocks;
    private final Optional<Grid> grid;
    private volatile SoftReference<Table> table = new SoftReference<>(null);
    private volatile SoftReference<Answers> answers = new SoftReference<>(null);

    Stock(Law law) {
        this.law = law;
        blocks = new AtomicReferenceArray<>(Scores.MOST_BLOCKS / law.splines().cellsPerInterval());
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

    /** Whether the table reaches all of the group's points. */
    boolean covers(Observed observed) {
        int count = observed.points.length;
        return grid.isPresent() && (count == 0
            || observed.points[0] >= grid.get().lower() && observed.points[count - 1] <= grid.get().upper());
    }

    Block block(int number) {
        SoftReference<Block> reference = blocks.get(number);
        Block block = reference == null ? null : reference.get();
        if (block == null) {
            block = draw(number, true);
            blocks.set(number, new SoftReference<>(block));
        }
        return block;
    }

    /** The same shapes anew. */
    Block draw(int number, boolean shared) {
        double[][] covariance = Matrices.trailing(law.prior().covariance(), law.lead());
        return new Block(law, number, new double[covariance.length], Cholesky.of(covariance), shared);
    }

    /** With at least so many blocks. */
    Table table(int count) {
        Table known = table.get();
        return known != null && known.blocks >= count ? known : extend(count);
    }

    private synchronized Table extend(int count) {
        Table known = Objects.requireNonNullElseGet(table.get(), () -> new Table(law, grid.orElseThrow()));
        Table extended = known.blocks >= count ? known : new Table(known, count);
        table = new SoftReference<>(extended);
        return extended;
    }

    Answers answers(Doubt doubt) {
        Answers known = answers.get();
        if (known == null || known.doubt != doubt) {
            known = new Answers(doubt);
            answers = new SoftReference<>(known);
        }
        return known;
    }
}

package org.example.repdens.core.model;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

import org.example.repdens.core.data.Grid;
import org.example.repdens.core.numeric.Odds;
import org.example.repdens.core.numeric.Vectors;

/**
 * Whole members, drawn from the family's own law and tabulated at points of x that all share. A group that is not much
 * narrower than the family only has to weigh them. Any thread may use it.
 */
final class Table {
    /** More different intervals than this are seldom asked for again. */
    private static final int MOST_KEPT = 256;
    /** Far above the numbers that make floats slow. */
    private static final float LEAST = 1e-25f;
    /** The rows of logs after those of the points. */
    private static final int DRAWING = 0;
    private static final int PILE_ODDS = 1;
    private static final int NO_PILE = 2;

    final int blocks;

    private final Law law;
    private final Grid grid;
    /** For each entry of θ, and for each member. Like the next, it has room for later ones. */
    private final double[][] thetas;
    /** For each point, and for each member. */
    private final float[][] logs;
    /**
     * For each member, what is averaged: its density at every other point, θ, and its chance of the pile and of none.
     */
    private final float[][] averaged;
    private final Map<Stretch, float[]> logChances;

    private record Stretch(double from, double to) { }

    /** Without members. */
    Table(Law law, Grid grid) {
        this.law = law;
        this.grid = grid;
        blocks = 0;
        thetas = new double[law.size()][0];
        logs = new float[grid.size() + NO_PILE + 1][0];
        averaged = new float[0][];
        logChances = new ConcurrentHashMap<>();
    }

    /** Goes on from a smaller one, from which no other may go on. */
    Table(Table smaller, int blocks) {
        law = smaller.law;
        grid = smaller.grid;
        this.blocks = blocks;
        logChances = smaller.logChances;
        int room = Integer.highestOneBit(2 * blocks - 1) * Scores.BLOCK;
        boolean fits = room <= smaller.averaged.length;
        thetas = fits ? smaller.thetas
            : Arrays.stream(smaller.thetas).map(row -> Arrays.copyOf(row, room)).toArray(double[][]::new);
        logs = fits ? smaller.logs
            : Arrays.stream(smaller.logs).map(row -> Arrays.copyOf(row, room)).toArray(float[][]::new);
        averaged = fits ? smaller.averaged : Arrays.copyOf(smaller.averaged, room);
        Proposal proposal = new Proposal(law, law.prior(), new double[law.size()], law.prior().precision());
        for (int number = smaller.blocks; number < blocks; number++) {
            Block block = law.stock().draw(number, false);
            double[] weights = new double[Scores.BLOCK];
            double[][] drawn = proposal.draw(block, weights);
            for (int k = 0; k < drawn.length; k++) {
                System.arraycopy(drawn[k], 0, thetas[k], number * Scores.BLOCK, Scores.BLOCK);
            }
            for (int i = 0; i < Scores.BLOCK; i++) {
                tabulate(member(number * Scores.BLOCK + i, block.shapes[i], 1), weights[i]);
            }
        }
    }

    private void tabulate(Draw member, double logWeight) {
        int draw = member.draw();
        int points = grid.size();
        double[] own = new double[points];
        law.splines().place(member.shape().curve(), grid.points(), member.level(), 1 / member.spread(), own);
        Vectors.add(own, -member.logSpread() - member.logChance(law.lowerEnd(), law.upperEnd()));
        setLogs(draw, own);
        logs[points + DRAWING][draw] = (float) logWeight;
        logs[points + PILE_ODDS][draw] = (float) member.pileOdds();
        logs[points + NO_PILE][draw] = (float) Odds.logProbability(-member.pileOdds());
        Vectors.expBelow(own, -logs[points + NO_PILE][draw], own);
        averaged[draw] = row(member, own);
    }

    private void setLogs(int draw, double[] own) {
        for (int j = 0; j < own.length; j++) {
            logs[j][draw] = (float) own[j];
        }
    }

    private float[] row(Draw member, double[] own) {
        float[] row = new float[heights() + law.size() + 2];
        for (int j = 0; j < heights(); j++) {
            row[j] = own[2 * j] > LEAST ? (float) own[2 * j] : LEAST;
        }
        for (int k = 0; k < law.size(); k++) {
            row[heights() + k] = (float) thetas[k][member.draw()];
        }
        row[row.length - 2] = (float) Math.max(LEAST, Odds.probability(member.pileOdds()));
        row[row.length - 1] = (float) Math.max(LEAST, Odds.probability(-member.pileOdds()));
        return row;
    }

    private int heights() {
        return grid.size() / 2 + 1;
    }

    private Draw member(int draw, Shape shape, double weight) {
        return Draw.of(law, draw, thetas, draw, shape, weight, 0);
    }

    private Draw member(int draw, double weight) {
        return member(draw, law.stock().block(draw / Scores.BLOCK).shapes[draw % Scores.BLOCK], weight);
    }

    /** With a shape that nothing holds on to, as all of them would fill a small heap. */
    Draw passing(int draw) {
        double[] theta = new double[thetas.length];
        Arrays.setAll(theta, k -> thetas[k][draw]);
        return member(draw, law.weighted(theta).shape(), 1);
    }

    /** Writes the log posterior of some members. The group's points lie within the table's. */
    void weigh(Observed observed, float[] sums, int from, int to) {
        int points = grid.size();
        float[][] rows = new float[2 * observed.points.length + observed.from.length + 5][];
        float[] factors = new float[rows.length];
        int count = 0;
        for (int i = 0; i < observed.points.length; i++) {
            int cell = grid.cell(observed.points[i]);
            double right = observed.pointWeights[i] * grid.fraction(cell, observed.points[i]);
            // The points rise, so a row that two of them share is one of the last.
            count -= count > 0 && rows[count - 2] == logs[cell] ? 2 : count > 0 && rows[count - 1] == logs[cell] ? 1
                : 0;
            rows[count] = logs[cell];
            factors[count++] += (float) (observed.pointWeights[i] - right);
            rows[count] = logs[cell + 1];
            factors[count++] += (float) right;
        }
        for (int i = 0; i < observed.from.length; i++) {
            rows[count] = logChances(new Stretch(observed.from[i], observed.to[i]), to);
            factors[count++] = (float) observed.intervalWeights[i];
        }
        if (law.lead() > law.placement()) {
            rows[count] = logs[points + PILE_ODDS];
            factors[count++] = (float) observed.piled;
            rows[count] = logs[points + NO_PILE];
            factors[count++] = (float) observed.size();
        }
        Arrays.fill(rows, count, rows.length, logs[points + DRAWING]);
        System.arraycopy(logs[points + DRAWING], from, sums, from, to - from);
        for (int r = 0; r < count; r += 4) {
            add(sums, from, to, factors[r], rows[r], factors[r + 1], rows[r + 1], factors[r + 2], rows[r + 2],
                factors[r + 3], rows[r + 3]);
        }
    }

    /** Four rows at a time, which saves loading the sums for each. */
    private static void add(float[] sums, int from, int to, float a, float[] as, float b, float[] bs, float c,
            float[] cs, float d, float[] ds) {
        for (int i = from; i < to; i++) {
            sums[i] += a * as[i] + b * bs[i] + (c * cs[i] + d * ds[i]);
        }
    }

    private float[] logChances(Stretch stretch, int count) {
        float[] known = logChances.getOrDefault(stretch, new float[0]);
        if (known.length >= count) {
            return known;
        }
        float[] more = Arrays.copyOf(known, count);
        for (int i = known.length; i < count; i++) {
            Draw member = member(i, 1);
            more[i] = (float) (member.logChance(stretch.from, stretch.to)
                - member.logChance(law.lowerEnd(), law.upperEnd()));
        }
        if (known.length > 0 || logChances.size() < MOST_KEPT) {
            logChances.put(stretch, more);
        }
        return more;
    }

    /** Some of the table's members. */
    final class Selection implements Members {
        final int[] draws;
        private final double[] weights;
        private final float[] sums = new float[heights() + law.size() + 2];

        Selection(Weights.Chosen chosen) {
            draws = chosen.draws();
            weights = chosen.weights();
            int m = 0;
            for (; m < draws.length - 3; m += 4) {
                add(sums, 0, sums.length, (float) weights[m], averaged[draws[m]], (float) weights[m + 1],
                    averaged[draws[m + 1]], (float) weights[m + 2], averaged[draws[m + 2]], (float) weights[m + 3],
                    averaged[draws[m + 3]]);
            }
            for (; m < draws.length; m++) {
                float[] row = averaged[draws[m]];
                add(sums, 0, sums.length, (float) weights[m], row, 0, row, 0, row, 0, row);
            }
        }

        /** The proposal, moved towards these members. */
        Proposal improve(Proposal proposal) {
            return proposal.towards(Arrays.stream(thetas).map(row -> Arrays.stream(draws).mapToDouble(draw -> row[draw])
                .toArray()).toArray(double[][]::new), weights.clone());
        }

        Table table() {
            return Table.this;
        }

        @Override
        public double[] weights() {
            return weights;
        }

        @Override
        public Draw get(int member) {
            return member(draws[member], weights[member]);
        }

        @Override
        public double[] mean() {
            return sums(heights(), law.size());
        }

        private double[] sums(int from, int count) {
            double[] some = new double[count];
            for (int i = 0; i < count; i++) {
                some[i] = sums[from + i];
            }
            return some;
        }

        @Override
        public double[] levels() {
            double[] levels = new double[draws.length];
            for (int m = 0; m < levels.length; m++) {
                levels[m] = law.centre().level() + thetas[0][draws[m]];
            }
            return levels;
        }

        @Override
        public Curve average() {
            double widest = law.placement() < 2 ? 0 : Double.NEGATIVE_INFINITY;
            for (int m = 0; law.placement() == 2 && m < draws.length; m++) {
                widest = thetas[1][draws[m]] > widest ? thetas[1][draws[m]] : widest;
            }
            return Mixture.of(law, grid.points(), sums(0, heights()), Math.exp(law.centre().logSpread() + widest));
        }

        @Override
        public double pileOdds() {
            return Math.log((double) sums[sums.length - 2] / sums[sums.length - 1]);
        }
    }
}

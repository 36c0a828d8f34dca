package org.example.repdens.core.model;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.function.ToDoubleFunction;

import org.example.repdens.core.data.Grid;
import org.example.repdens.core.numeric.Vectors;

/**
 * {@link Scores#BLOCK} whole members, drawn from the family's own law and tabulated at points of x that all share. A
 * group that is not much narrower than the family only has to weigh them, and what is asked of one member is worked
 * out once for all groups. Any thread may use it.
 */
final class Table {
    /** Of intervals, and of results: more different ones than this are seldom asked for again. */
    private static final int MOST_KEPT = 256;

    final int number;
    /** For each entry of θ. */
    final double[][] thetas;

    private final Law law;
    private final Grid grid;
    private final float[] logWeights = new float[Scores.BLOCK];
    /** For each point, and for each member. */
    private final float[][] logs;
    /** For each member, and for every other point. */
    private final float[][] heights = new float[Scores.BLOCK][];
    private final Map<Stretch, float[]> logChances = new ConcurrentHashMap<>();
    /** The complements of the bits, so that zero stands for one that is not yet known. */
    private final Map<Question, AtomicLongArray> results = new ConcurrentHashMap<>();

    private record Stretch(double from, double to) { }

    record Question(Result result, Doubt doubt) { }

    Table(Law law, Grid grid, int number) {
        this.law = law;
        this.grid = grid;
        this.number = number;
        Block block = law.stock().block(number);
        double[] weights = new double[Scores.BLOCK];
        thetas = new Proposal(law, law.prior(), new double[law.size()], law.prior().precision()).draw(block, weights);
        double[] points = grid.points();
        double[] own = new double[points.length];
        double[] ownHeights = new double[points.length];
        logs = new float[points.length][Scores.BLOCK];
        for (int i = 0; i < Scores.BLOCK; i++) {
            logWeights[i] = (float) weights[i];
            Draw member = member(i);
            law.splines().place(block.shapes[i].curve, points, member.level(), 1 / member.spread(), own);
            Vectors.add(own, -Math.log(member.spread()) - member.logChance(law.lowerEnd(), law.upperEnd()));
            Vectors.expBelow(own, 0, ownHeights);
            heights[i] = new float[points.length / 2 + 1];
            for (int j = 0; j < points.length; j++) {
                logs[j][i] = (float) own[j];
            }
            for (int j = 0; j < heights[i].length; j++) {
                // Far above the numbers that make floats slow.
                heights[i][j] = (float) Math.max(1e-25, ownHeights[2 * j]);
            }
        }
    }

    Draw member(int i) {
        return Draw.of(law, number, i, thetas, this::shape, 1, 0);
    }

    Shape shape(int i) {
        return law.stock().block(number).shapes[i];
    }

    /** Of the posterior, but for the shared pile. The group's points lie within the table's. */
    double[] logWeights(Observed observed) {
        float[] sums = logWeights.clone();
        for (int i = 0; i < observed.points.length; i++) {
            int cell = grid.cell(observed.points[i]);
            double right = observed.pointWeights[i] * grid.fraction(cell, observed.points[i]);
            add(sums, (float) (observed.pointWeights[i] - right), logs[cell], (float) right, logs[cell + 1]);
        }
        for (int i = 0; i < observed.from.length; i++) {
            add(sums, (float) observed.intervalWeights[i], logChances(new Stretch(observed.from[i], observed.to[i])));
        }
        double[] all = new double[sums.length];
        for (int i = 0; i < all.length; i++) {
            all[i] = sums[i];
        }
        return all;
    }

    private static void add(float[] sums, float factor, float[] terms) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += factor * terms[i];
        }
    }

    private static void add(float[] sums, float first, float[] firstTerms, float second, float[] secondTerms) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += first * firstTerms[i] + second * secondTerms[i];
        }
    }

    private float[] logChances(Stretch stretch) {
        float[] known = logChances.get(stretch);
        if (known == null) {
            known = new float[Scores.BLOCK];
            double lowerEnd = law.lowerEnd();
            double upperEnd = law.upperEnd();
            for (int i = 0; i < known.length; i++) {
                Draw member = member(i);
                known[i] = (float) (member.logChance(stretch.from, stretch.to) - member.logChance(lowerEnd, upperEnd));
            }
            if (logChances.size() < MOST_KEPT) {
                logChances.put(stretch, known);
            }
        }
        return known;
    }

    /** The weighted sum of the members' densities at every other point, two members at a time. */
    static float[] sum(List<Draw> members, List<Table> tables) {
        float[] sums = new float[tables.get(0).heights[0].length];
        for (int m = 0; m < members.size(); m += 2) {
            Draw first = members.get(m);
            Draw second = members.get(Math.min(m + 1, members.size() - 1));
            add(sums, (float) Math.max(1e-10, first.smoothWeight()), tables.get(first.block()).heights[first.index()],
                second == first ? 0 : (float) Math.max(1e-10, second.smoothWeight()),
                tables.get(second.block()).heights[second.index()]);
        }
        return sums;
    }

    /** Writes the results of the members with these indices, and works out only those that no group has asked for. */
    void results(Question question, int[] indices, int from, int to, double[] target, ToDoubleFunction<Draw> result) {
        AtomicLongArray known = results.get(question);
        if (known == null) {
            known = results.size() >= MOST_KEPT ? new AtomicLongArray(Scores.BLOCK)
                : results.computeIfAbsent(question, absent -> new AtomicLongArray(Scores.BLOCK));
        }
        for (int m = from; m < to; m++) {
            long bits = known.getOpaque(indices[m]);
            if (bits == 0) {
                bits = ~Double.doubleToLongBits(result.applyAsDouble(member(indices[m])));
                known.setOpaque(indices[m], bits);
            }
            target[m] = Double.longBitsToDouble(~bits);
        }
    }
}

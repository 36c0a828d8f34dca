package org.example.repdens.core.rows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

import org.example.repdens.core.Monitor;
import org.example.repdens.core.covariates.Design;
import org.example.repdens.core.covariates.Regression;
import org.example.repdens.core.data.Rows;
import org.example.repdens.core.numeric.Odds;
import org.example.repdens.core.time.Series;

/** Fits the logistic mixed model of the shared pile: the groups' log odds, then the rows' effects, in turn. */
final class PileFit {
    private static final int ROUNDS = 15;

    private final Optional<Regression> regression;
    private final List<Rows> groups;
    private final Drifts drifts;
    private final boolean[] piled;
    private final double[] precisions;
    private double[] independence;
    private PileChance law = PileChance.NONE;

    PileFit(Design design, List<Rows> groups, WorkingScale axis, Drifts drifts, Monitor monitor) {
        this.groups = groups;
        this.drifts = drifts;
        regression = axis.recording().pile().isPresent() ? Optional.of(new Regression(design)) : Optional.empty();
        piled = new boolean[design.size()];
        precisions = new double[design.size()];
        independence = new double[groups.size()];
        Arrays.fill(independence, 1);
        if (regression.isPresent()) {
            List<Rows.Entry> entries = groups.stream().flatMap(rows -> rows.entries().stream()).toList();
            IntStream.range(0, piled.length)
                .forEach(row -> piled[row] = axis.stretch(entries.get(row).observation()).isEmpty());
            law = new PileChance(0, 1);
            for (int round = 0; round < ROUNDS; round++) {
                monitor.checkCancelled();
                advance(regression.get(), round == ROUNDS / 2);
            }
        }
    }

    private void advance(Regression effects, boolean seeksRuns) {
        double[] wanted = new double[piled.length];
        List<PileChance> owns = new ArrayList<>();
        List<Series> residuals = new ArrayList<>();
        for (int group = 0, start = 0; group < groups.size(); start += groups.get(group++).size()) {
            PileRows rows = rows(effects, start, groups.get(group).weights());
            PileChance own = rows.chance(law, independence[group]);
            owns.add(own);
            if (seeksRuns) {
                residuals.add(rows.residuals(own));
            }
            for (int j = 0; j < rows.weights().length; j++) {
                double chance = Odds.probability(own.plus(rows.shifts()[j], 0).predictive());
                // Where nearly all or none are at the pile, a shorter step keeps the working value in bounds.
                double variance = Math.max(1e-3, chance * (1 - chance));
                wanted[start + j] = effects.effect(start + j) + ((piled[start + j] ? 1 : 0) - chance) / variance;
                precisions[start + j] = independence[group] * rows.weights()[j] * variance;
            }
        }
        effects.update(wanted, precisions);
        if (drifts.isTimed()) {
            Arrays.setAll(wanted, row -> wanted[row] - effects.effect(row));
            drifts.fitPile(wanted, precisions);
            independence = seeksRuns ? drifts.fitPileRuns(residuals) : independence;
        }
        double mean = owns.stream().mapToDouble(PileChance::mean).average().orElseThrow();
        // MacKay's step, as if one more group lay half a unit away: no table shows that its groups are all the same.
        law = new PileChance(mean + Math.max(-1, Math.min(1, effects.intercept())),
            (0.25 + owns.stream().mapToDouble(own -> Math.pow(own.mean() - mean, 2)).sum())
                / (1 + owns.stream().mapToDouble(own -> 1 - own.variance() / law.variance()).sum()));
    }

    private PileRows rows(Regression effects, int start, double[] weights) {
        return new PileRows(IntStream.range(start, start + weights.length).mapToDouble(drifts::time).toArray(),
            IntStream.range(start, start + weights.length).mapToDouble(row -> effects.effect(row) + drifts.pile(row))
                .toArray(), row -> piled[start + row], weights);
    }

    /** How far time moves the rows' log odds: the sum of the squares, each times its precision. */
    double movedByTime() {
        return IntStream.range(0, piled.length).mapToDouble(row -> precisions[row] * Math.pow(drifts.pile(row), 2))
            .sum();
    }

    Optional<Regression> regression() {
        return regression;
    }

    PileChance law() {
        return law;
    }
}

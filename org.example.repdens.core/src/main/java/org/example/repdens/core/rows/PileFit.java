package org.example.repdens.core.rows;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

import org.example.repdens.core.Monitor;
import org.example.repdens.core.covariates.Design;
import org.example.repdens.core.covariates.Regression;
import org.example.repdens.core.data.Rows;
import org.example.repdens.core.numeric.Odds;

/** Fits the logistic mixed model of the shared pile: the groups' log odds, then the rows' effects, in turn. */
final class PileFit {
    private static final int ROUNDS = 15;

    private final Optional<Regression> regression;
    private PileChance law = PileChance.NONE;

    PileFit(Design design, List<Rows> groups, WorkingScale axis, Monitor monitor) {
        regression = axis.recording().pile().isPresent() ? Optional.of(new Regression(design)) : Optional.empty();
        List<boolean[]> piled = groups.stream().filter(rows -> regression.isPresent()).map(rows -> {
            boolean[] own = new boolean[rows.size()];
            IntStream.range(0, own.length).forEach(row -> own[row] = axis.stretch(rows.observation(row)).isEmpty());
            return own;
        }).toList();
        for (int round = 0; regression.isPresent() && round < ROUNDS; round++) {
            monitor.checkCancelled();
            law = advance(regression.get(), round == 0 ? new PileChance(0, 1) : law, groups, piled, design.size());
        }
    }

    private static PileChance advance(Regression effects, PileChance law, List<Rows> groups, List<boolean[]> piled,
            int size) {
        double[] wanted = new double[size];
        double[] precisions = new double[size];
        List<PileChance> owns = new ArrayList<>();
        for (int group = 0, start = 0; group < groups.size(); start += groups.get(group++).size()) {
            double[] weights = groups.get(group).weights();
            double[] shifts = IntStream.range(start, start + weights.length).mapToDouble(effects::effect).toArray();
            PileChance own = law.given(shifts, piled.get(group), weights);
            owns.add(own);
            for (int j = 0; j < weights.length; j++) {
                double chance = Odds.probability(own.plus(shifts[j], 0).predictive());
                // Where nearly all or none are at the pile, a shorter step keeps the working value in bounds.
                double variance = Math.max(1e-3, chance * (1 - chance));
                wanted[start + j] = shifts[j] + ((piled.get(group)[j] ? 1 : 0) - chance) / variance;
                precisions[start + j] = weights[j] * variance;
            }
        }
        effects.update(wanted, precisions);
        double mean = owns.stream().mapToDouble(PileChance::mean).average().orElseThrow();
        // MacKay's step, as if one more group lay half a unit away: no table shows that its groups are all the same.
        return new PileChance(mean + Math.max(-1, Math.min(1, effects.intercept())),
            (0.25 + owns.stream().mapToDouble(own -> Math.pow(own.mean() - mean, 2)).sum())
                / (1 + owns.stream().mapToDouble(own -> 1 - own.variance() / law.variance()).sum()));
    }

    Optional<Regression> regression() {
        return regression;
    }

    PileChance law() {
        return law;
    }
}

package org.example.repdens.core.rows;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;

import org.example.repdens.core.numeric.Odds;
import org.example.repdens.core.time.Runs;
import org.example.repdens.core.time.Series;

/**
 * One group's rows as the shared pile sees them.
 *
 * @param shifts of their log odds; none where there is no pile
 */
record PileRows(double[] times, double[] shifts, IntPredicate isPiled, double[] weights) {
    /** The posterior by Laplace's method, where each row counts for this share of its weight. */
    PileChance chance(PileChance law, double independence) {
        double odds = law.mean();
        double precision = 1;
        for (int round = 0; law.variance() > 0 && round < 30; round++) {
            double slope = (law.mean() - odds) / law.variance();
            precision = 1 / law.variance();
            for (int row = 0; row < shifts.length; row++) {
                double chance = Odds.probability(odds + shifts[row]);
                slope += independence * weights[row] * ((isPiled.test(row) ? 1 : 0) - chance);
                precision += independence * weights[row] * chance * (1 - chance);
            }
            odds += Math.max(-1, Math.min(1, slope / precision));
            if (slope * slope < 1e-10 * precision) {
                break;
            }
        }
        return law.variance() > 0 ? new PileChance(odds, 1 / precision) : law;
    }

    PileChance chance(PileChance law, Runs runs) {
        return chance(law, runs.share() == 0 ? 1 : runs.independence(residuals(law)));
    }

    /** One for a row at the pile, less the chance of that. */
    Series residuals(PileChance own) {
        return new Series(IntStream.range(0, shifts.length).filter(row -> !Double.isNaN(times[row]))
            .mapToObj(row -> new Series.Entry(times[row], isPiled.test(row)
                ? Odds.probability(-own.mean() - shifts[row]) : -Odds.probability(own.mean() + shifts[row]),
                weights[row])).toList());
    }
}

package org.example.repdens.core.fitting;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

import org.example.repdens.core.covariates.TraitNote;
import org.example.repdens.core.fitting.Typicality.Way;
import org.example.repdens.core.model.Limits;
import org.example.repdens.core.model.Oddness;
import org.example.repdens.core.model.Population;
import org.example.repdens.core.model.Posterior;
import org.example.repdens.core.model.PosteriorLimits;
import org.example.repdens.core.model.Prior;
import org.example.repdens.core.numeric.Odds;

/** Judges a fit in a predictive family. The prior is the one that the group's traits gave. */
record PosteriorJudge(Population population, Posterior posterior, Prior prior, List<TraitNote> traitNotes)
    implements Judge {
    /** The farthest value says much the same as the spread, so its test has a smaller share of the false alarms. */
    private static final double EXTREME_SHARE = 0.3;

    private record Test(double probability, double share, Way way) { }

    @Override
    public Limits limits(double level) {
        return new PosteriorLimits(population, posterior, level);
    }

    /** The least of the tests' p-values, corrected for their number as Šidák does. */
    @Override
    public Optional<Typicality> typicality() {
        if (!(posterior.observed().size() > 0)) {
            return Optional.empty();
        }
        Oddness odd = Oddness.of(population, posterior, prior);
        List<Test> tests = new ArrayList<>(List.of(twoSided(odd.level(), Way.HIGH_LEVEL, Way.LOW_LEVEL),
            twoSided(odd.spread(), Way.WIDE_SPREAD, Way.NARROW_SPREAD),
            twoSided(odd.zeros(), Way.MANY_ZEROS, Way.FEW_ZEROS), new Test(odd.shape(), 1, Way.SHAPE),
            new Test(Math.abs(odd.extreme()), EXTREME_SHARE,
                Math.copySign(1, odd.extreme()) > 0 ? Way.HIGH_VALUE : Way.LOW_VALUE)));
        tests.removeIf(test -> Double.isNaN(test.probability));
        double total = 0;
        for (Test test : tests) {
            total += test.share;
        }
        Typicality least = null;
        for (Test test : tests) {
            double probability = -Math.expm1(Math.log1p(-test.probability) * total / test.share);
            // Among several that are beyond doubt, the first is the plainest.
            if (least == null || probability < least.probability() && least.probability() > 1e-9) {
                least = new Typicality(probability, test.way);
            }
        }
        return Optional.ofNullable(least);
    }

    private static Test twoSided(double score, Way high, Way low) {
        return new Test(Double.isNaN(score) ? score : Odds.beyond(score), 1, score > 0 ? high : low);
    }
}

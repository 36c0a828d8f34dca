package org.example.repdens.core.fitting;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

import org.example.repdens.core.covariates.TraitNote;
import org.example.repdens.core.fitting.Typicality.Way;
import org.example.repdens.core.model.Estimate;
import org.example.repdens.core.model.Limits;
import org.example.repdens.core.model.Observed;
import org.example.repdens.core.model.Oddness;
import org.example.repdens.core.model.Population;
import org.example.repdens.core.model.Posterior;
import org.example.repdens.core.model.Prior;
import org.example.repdens.core.model.Solver;
import org.example.repdens.core.model.Truths;
import org.example.repdens.core.numeric.Odds;

/** Judges a fit in a predictive family. */
final class PosteriorJudge implements Judge {
    /** The farthest value says much the same as the spread, so its test has a smaller share of the false alarms. */
    private static final double EXTREME_SHARE = 0.3;

    private final Population population;
    private final Observed observed;
    /** The one that the group's traits gave. */
    private final Prior prior;
    private final Estimate estimate;
    private final List<TraitNote> traitNotes;
    /** A posterior with shapes of its own takes megabytes, and can be made again. */
    private final SoftReference<Posterior> known;

    private record Test(double probability, double share, Way way) { }

    PosteriorJudge(Population population, Posterior posterior, Prior prior, Estimate estimate,
            List<TraitNote> traitNotes) {
        this.population = population;
        observed = posterior.observed();
        this.prior = prior;
        this.estimate = estimate;
        this.traitNotes = traitNotes;
        known = new SoftReference<>(posterior);
    }

    private Posterior posterior() {
        return Optional.ofNullable(known.get())
            .orElseGet(() -> Posterior.of(new Solver(population.law()), observed, prior));
    }

    @Override
    public List<TraitNote> traitNotes() {
        return traitNotes;
    }

    @Override
    public Limits limits(double level) {
        return new Truths(population, posterior(), estimate, level);
    }

    /** The least of the tests' p-values, corrected for their number as Šidák does. */
    @Override
    public Optional<Typicality> typicality() {
        if (!(observed.size() > 0)) {
            return Optional.empty();
        }
        Oddness odd = Oddness.of(population, posterior(), prior);
        List<Test> tests = new ArrayList<>(List.of(twoSided(odd.level(), Way.HIGH_LEVEL, Way.LOW_LEVEL),
            twoSided(odd.spread(), Way.WIDE_SPREAD, Way.NARROW_SPREAD),
            estimate.recorded().recording().isPile(0) ? twoSided(odd.pile(), Way.MANY_ZEROS, Way.FEW_ZEROS)
                : twoSided(odd.pile(), Way.MANY_AT_PILE, Way.FEW_AT_PILE),
            new Test(odd.shape(), 1, Way.SHAPE),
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

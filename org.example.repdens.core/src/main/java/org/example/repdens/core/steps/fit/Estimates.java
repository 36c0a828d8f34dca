package org.example.repdens.core.steps.fit;

import java.util.List;
import java.util.function.Supplier;

import org.example.repdens.core.check.FamilyDoubts;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.family.Density;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.fitting.FittedDensity;
import org.example.repdens.core.fitting.Fitter;
import org.example.repdens.core.fitting.Fitting;
import org.example.repdens.core.observation.Recorded;
import org.example.repdens.core.steps.compact.CompactDistribution;
import org.example.repdens.core.steps.compact.Distribution;

/** Gives the estimates of {@link FittedDensities} again. It has working memory, so each thread needs its own. */
public final class Estimates {
    private final DensityFamily family;
    private final Occasion at;
    private final Fitter fitter;
    private final FamilyDoubts doubts;

    Estimates(Fitting fitting, FamilyDoubts doubts, Occasion at) {
        family = fitting.family();
        this.at = at;
        fitter = fitting.newFitter();
        this.doubts = doubts;
    }

    /** With the fit's own numbers; from the outline if a predictive estimate's values were left out. */
    public Estimate of(FittedGroup group) {
        if (family.model().estimatesAreMembers()) {
            Density member = family.density(group.naturalParameters());
            return estimate(Distribution.of(member), group.sample(), group.outline().map(Outline::cautions)
                .orElseGet(() -> Status.ofDensity(member, group.sample()).reasons()));
        }
        return group.outline().map(outline -> estimate(outline.curve(), group.sample(), outline.cautions()))
            .orElseGet(() -> exact(own(group), group.sample()));
    }

    /** As {@link #of}, in a few hundred bytes. For a predictive family. */
    public Estimate compact(FittedGroup group) {
        if (group.outline().isPresent()) {
            return of(group);
        }
        FittedDensity own = own(group);
        return estimate(CompactDistribution.of(at.in(own)), group.sample(),
            Status.ofEstimate(own, group.sample()).reasons());
    }

    /** As {@link #of}, with the posterior behind it. Needs the values. */
    public WithPosterior withPosterior(FittedGroup group) {
        FittedDensity own = own(group);
        return new WithPosterior(exact(own, group.sample()),
            () -> new GroupFit(own, at.in(own), group.sample(), group.limits(), 0).members());
    }

    /** @param members those of the totals, all as likely; they can take megabytes, so they are made when asked for */
    public record WithPosterior(Estimate estimate, Supplier<List<Recorded>> members) { }

    FittedDensity own(FittedGroup group) {
        return GroupFitter.fit(fitter, family, group.sample(), group.traits());
    }

    private Estimate exact(FittedDensity own, Sample sample) {
        FittedDensity set = at.in(own);
        return estimate(Distribution.of(set), sample,
            Status.ofEstimate(own, sample).withNotesBeyond(set, own).reasons());
    }

    Estimate estimate(Distribution distribution, Sample sample, String cautions) {
        return new Estimate(distribution, cautions,
            doubts.of(sample, distribution::cumulativeProbability, distribution::quantile));
    }
}

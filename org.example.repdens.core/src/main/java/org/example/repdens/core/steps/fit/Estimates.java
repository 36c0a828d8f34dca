package org.example.repdens.core.steps.fit;

import org.example.repdens.core.data.Sample;
import org.example.repdens.core.data.Traits;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.fitting.FittedDensity;
import org.example.repdens.core.fitting.Fitter;
import org.example.repdens.core.fitting.Fitting;
import org.example.repdens.core.fitting.Method;
import org.example.repdens.core.steps.compact.CompactDistribution;
import org.example.repdens.core.steps.compact.Distribution;

/** Gives the estimates of {@link FittedDensities} again. It has working memory, so each thread needs its own. */
public final class Estimates {
    private final DensityFamily family;
    private final Fitter fitter;

    Estimates(Fitting fitting) {
        family = fitting.family();
        fitter = fitting.newFitter();
    }

    /** With the fit's own numbers; from the outline if a predictive estimate's values were left out. */
    public Estimate of(FittedGroup group) {
        if (!family.isPredictive()) {
            return new Estimate(Distribution.of(family.density(group.naturalParameters())), "");
        }
        return group.outline().map(outline -> new Estimate(outline.curve(), outline.cautions()))
            .orElseGet(() -> exact(fit(group)));
    }

    /** As {@link #of}, in a few hundred bytes. For a predictive family. */
    public Estimate compact(FittedGroup group) {
        if (group.outline().isPresent()) {
            return of(group);
        }
        FittedDensity fit = fit(group);
        return new Estimate(CompactDistribution.of(fit), Status.ofEstimate(fit).reasons());
    }

    private FittedDensity fit(FittedGroup group) {
        return GroupFitter.fit(fitter, family, group.sample(), group.traits());
    }

    private static Estimate exact(FittedDensity fit) {
        return new Estimate(Distribution.of(fit), Status.ofEstimate(fit).reasons());
    }

    /** For a group without values. It is predictive whatever the fit's method, as no one member stands for it. */
    public static Estimate ofNewGroup(DensityFamily family, Traits traits) {
        return family.isPredictive() ? exact(Fitting.of(family).withMethod(Method.PREDICTIVE).fit(Sample.of(), traits))
            : new Estimate(Distribution.of(family.density()), "");
    }
}

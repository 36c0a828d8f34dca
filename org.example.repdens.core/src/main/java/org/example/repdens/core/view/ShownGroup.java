package org.example.repdens.core.view;

import java.util.Optional;

import org.example.repdens.core.data.Sample;
import org.example.repdens.core.data.Traits;
import org.example.repdens.core.family.Density;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.fitting.FittedDensity;
import org.example.repdens.core.fitting.Fitting;
import org.example.repdens.core.fitting.Method;
import org.example.repdens.core.fitting.Uncertainty;
import org.example.repdens.core.steps.fit.FitOptions;
import org.example.repdens.core.steps.fit.FittedDensities;
import org.example.repdens.core.steps.fit.FittedGroup;
import org.example.repdens.core.text.Words;

/**
 * One fitted group, with all that its charts need.
 *
 * @param sample empty if the group has no values, or if they were left out
 * @param uncertainty empty if the fit has no intervals
 * @param reference what the estimate would be without the group's values
 */
record ShownGroup(Ruler ruler, FitOptions options, FittedGroup group, Sample sample, Density estimate,
    Optional<Uncertainty> uncertainty, Density reference) {

    static ShownGroup of(FittedDensities densities, FittedGroup group) {
        DensityFamily family = densities.family();
        FitOptions options = densities.options();
        FittedDensity estimate = Fitting.of(family).withMethod(options.method()).withComponents(options.components())
            .fit(group.sample());
        return new ShownGroup(new Ruler(family, densities.spec().valueColumn()), options, group, group.sample(),
            estimate, options.hasIntervals() ? Optional.of(estimate.uncertainty(options.level())) : Optional.empty(),
            family.isPredictive() ? Fitting.of(family).fit(Sample.of(), Traits.NONE) : family.density());
    }

    DensityFamily family() {
        return ruler.family();
    }

    Optional<FittedDensity> fit() {
        return estimate instanceof FittedDensity fit ? Optional.of(fit) : Optional.empty();
    }

    /** Without values, the estimate is the reference. */
    boolean showsReference() {
        return group.sample().size() > 0;
    }

    String referenceName() {
        return family().isPredictive() ? "Before its values" : "Population";
    }

    String estimateLabel() {
        return "Estimate" + fit().map(fit -> " (" + (fit.method() == Method.PREDICTIVE ? "predictive" : fit.method())
            + ")").orElse("");
    }

    String intervalLabel() {
        return Words.number(100 * options.level()) + "% interval";
    }

    /** The sum of the counts, those of censored values included. */
    double weight() {
        return sample.weight() + sample.censoredBelow().weight() + sample.censoredAbove().weight();
    }

    /** Empty if all is well. */
    String warning() {
        return "";
    }

    /** Empty if the fit has no typicality. */
    String typicality() {
        return fit().flatMap(FittedDensity::typicality).map(usual -> "Typicality "
            + (usual.probability() < 0.001 ? "under 0.001" : Words.number(usual.probability(), 2))
            + (usual.isOdd() ? ": few groups are so unusual." : ": not unusual among the training groups.")).orElse("");
    }
}

package org.example.repdens.core.view;

import java.util.Optional;
import java.util.function.Function;

import org.example.repdens.core.data.Sample;
import org.example.repdens.core.family.Density;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.fitting.FittedDensity;
import org.example.repdens.core.fitting.Fitting;
import org.example.repdens.core.fitting.Interval;
import org.example.repdens.core.fitting.Method;
import org.example.repdens.core.fitting.Uncertainty;
import org.example.repdens.core.steps.compact.Distribution;
import org.example.repdens.core.steps.fit.FitOptions;
import org.example.repdens.core.steps.fit.FittedDensities;
import org.example.repdens.core.steps.fit.FittedGroup;
import org.example.repdens.core.text.Words;

/**
 * One fitted group, with all that its charts need.
 *
 * @param fit empty if the values were left out
 * @param uncertainty empty then too, and if the fit has no intervals
 * @param reference what the estimate would be without the group's values
 */
record ShownGroup(Ruler ruler, FitOptions options, FittedGroup group, Distribution estimate,
    Optional<FittedDensity> fit, Optional<Uncertainty> uncertainty, Density reference) {

    static ShownGroup of(FittedDensities densities, FittedGroup group) {
        DensityFamily family = densities.family();
        FitOptions options = densities.options();
        Optional<FittedDensity> fit = densities.hasValues() ? Optional.of(densities.fit(group)) : Optional.empty();
        return new ShownGroup(new Ruler(family, densities.spec().valueColumn()), options, group,
            fit.map(Distribution::of).orElseGet(() -> densities.distribution(group)), fit,
            fit.filter(known -> options.hasIntervals()).map(known -> known.uncertainty(options.level())),
            Fitting.of(family).ofNewGroup(group.traits()));
    }

    /** It has no values if they were left out. */
    Sample sample() {
        return group.sample();
    }

    /** The interval for the density at a value, where it is known. */
    Optional<Interval> band(double value) {
        return uncertainty.map(known -> known.density(value))
            .or(() -> group.outline().flatMap(kept -> kept.band(value)));
    }

    /** From the uncertainty, or else the one that was kept for the fit's figure of that number; -1 is none. */
    Optional<Interval> interval(Function<Uncertainty, Interval> interval, int figure) {
        return uncertainty.map(interval)
            .or(() -> group.outline().filter(kept -> figure >= 0).flatMap(kept -> kept.interval(figure)));
    }

    Optional<Interval> returnLevel(double period) {
        int place = options.returnPeriods().indexOf(period);
        return interval(known -> known.returnLevel(period), place < 0 ? -1 : options.quantiles().size() + place);
    }

    DensityFamily family() {
        return ruler.family();
    }

    /** Without values, the estimate is the reference. */
    boolean showsReference() {
        return group.size() > 0;
    }

    String referenceName() {
        return reference instanceof FittedDensity ? "Before its values" : "Population";
    }

    String estimateLabel() {
        Method method = fit.map(FittedDensity::method).orElse(group.size() > 0 ? options.method() : Method.PREDICTIVE);
        return "Estimate (" + (method == Method.PREDICTIVE ? "predictive" : method) + ")";
    }

    String intervalLabel() {
        return Words.number(100 * options.level()) + "% interval";
    }

    /** The sum of the counts, those of censored values included. */
    double weight() {
        return sample().weight() + sample().censoredBelow().weight() + sample().censoredAbove().weight();
    }

    /** Empty if all is well. */
    String warning() {
        return group.status().isEmpty() || group.status().equals("ok") ? "" : "Status: " + group.status() + ".";
    }

    /** Empty if the fit has no typicality. */
    String typicality() {
        return fit.flatMap(FittedDensity::typicality).map(usual -> "Typicality "
            + (usual.probability() < 0.001 ? "under 0.001" : Words.number(usual.probability(), 2))
            + (usual.isOdd() ? ": few groups are so unusual." : ": not unusual among the training groups.")).orElse("");
    }
}

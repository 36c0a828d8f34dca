package org.example.repdens.core.view;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

import org.example.repdens.core.data.Sample;
import org.example.repdens.core.data.Tail;
import org.example.repdens.core.family.Density;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.fitting.FittedDensity;
import org.example.repdens.core.fitting.Fitting;
import org.example.repdens.core.fitting.Interval;
import org.example.repdens.core.fitting.Method;
import org.example.repdens.core.fitting.Uncertainty;
import org.example.repdens.core.rows.RowModel;
import org.example.repdens.core.steps.compact.Distribution;
import org.example.repdens.core.steps.fit.FitOptions;
import org.example.repdens.core.steps.fit.FittedDensities;
import org.example.repdens.core.steps.fit.FittedGroup;
import org.example.repdens.core.steps.fit.PeriodUnit;
import org.example.repdens.core.steps.fit.SummaryTable;
import org.example.repdens.core.text.Words;
import org.example.repdens.core.time.TimeWords;

/**
 * One fitted group, with all that its charts need.
 *
 * @param fit empty if the values were left out
 * @param uncertainty empty then too, and if the fit has no intervals
 * @param reference what the estimate would be without the group's values; empty unless it is known for the same rows
 * @param own the fit for its own rows at their own times; empty like the fit
 * @param valuesPerPeriod its number of values a year if return periods are in years, else 1
 */
record ShownGroup(Ruler ruler, FitOptions options, FittedGroup group, Distribution estimate,
    Optional<FittedDensity> fit, Optional<Uncertainty> uncertainty, Optional<Density> reference,
    List<ShownResult> results, Optional<FittedDensity> own, double valuesPerPeriod) {

    /** With fewer values a year, the usual periods hold hardly one. */
    private static final double LEAST_PER_PERIOD = 0.05;

    /** The group with this place among the fitted ones. */
    static ShownGroup of(FittedDensities densities, int place) {
        FittedGroup group = densities.groups().get(place);
        DensityFamily family = densities.family();
        FitOptions options = densities.options();
        SummaryTable table = densities.summary();
        Optional<FittedDensity> own = densities.hasValues() ? Optional.of(densities.own(group)) : Optional.empty();
        Optional<FittedDensity> fit = own.map(densities::forResults);
        return new ShownGroup(new Ruler(family, densities.spec().valueColumn()), options, group,
            fit.map(Distribution::of).orElseGet(() -> densities.distribution(group)), fit,
            fit.filter(known -> options.hasIntervals()).map(known -> known.uncertainty(options.level())),
            reference(densities, group), IntStream.range(0, table.results().size())
                .mapToObj(result -> ShownResult.of(table, table.rowOf(place), result)).toList(), own,
            densities.valuesPerPeriod(group));
    }

    /** As its return levels are drawn: those in years are for all seasons, whatever day the other results are for. */
    ShownGroup forReturnPeriods(FittedDensities densities) {
        Optional<FittedDensity> whole = own.filter(known -> countsYears()).map(densities::forReturnPeriods);
        return whole.isEmpty() ? this : new ShownGroup(ruler, options, group, Distribution.of(whole.get()), whole,
            uncertainty.map(known -> whole.get().uncertainty(options.level())), Optional.empty(), results, own,
            valuesPerPeriod);
    }

    private static Optional<Density> reference(FittedDensities densities, FittedGroup group) {
        Density before = Fitting.of(densities.family()).ofNewGroup(group.traits());
        if (densities.family().rows().isPresent() && before instanceof FittedDensity anyRow) {
            if (densities.family().rows().get().names().isEmpty()) {
                return Optional.of(densities.forResults(anyRow));
            }
            return densities.hasValues() && densities.options().at().isEmpty()
                ? Optional.of(anyRow.like(group.sample())) : Optional.empty();
        }
        return Optional.of(before);
    }

    /** Whether the estimate is for rows that the user has set, and so not for those that gave the group's values. */
    boolean isForChosenRows() {
        return options.at().stream().anyMatch(setting -> !setting.isLatest() || trend().isPresent());
    }

    /** The family's, in a sentence; empty if it has none. */
    Optional<String> trend() {
        return family().rows().flatMap(RowModel::timeWords).flatMap(TimeWords::trend);
    }

    boolean countsYears() {
        return options.periodUnit() == PeriodUnit.YEARS;
    }

    /** The values that can stand beside the estimate: none if they were left out, or come from other rows. */
    Sample sample() {
        return isForChosenRows() ? Sample.of() : group.sample();
    }

    /** The interval for the density at a value, where it is known. */
    Optional<Interval> band(double value) {
        return uncertainty.map(known -> known.density(value))
            .or(() -> group.outline().flatMap(kept -> kept.band(value)));
    }

    /** The interval for the share of values that are exactly this one. It needs the group's values. */
    Optional<Interval> shareInterval(double value) {
        double factor = estimate.probability(value) / estimate.density(value);
        return uncertainty.filter(known -> factor > 0).map(known -> known.density(value))
            .map(ends -> new Interval(Math.min(1, factor * ends.lower()), Math.min(1, factor * ends.upper())));
    }

    DensityFamily family() {
        return ruler.family();
    }

    DoubleFunction<String> format() {
        return Figures.format(ruler, estimate);
    }

    boolean countsLowValues() {
        return options.tail() == Tail.LOWER;
    }

    /** The share of values at or below the level of a return period. */
    double probabilityOf(double period) {
        double share = 1 / (period * valuesPerPeriod);
        return countsLowValues() ? share : 1 - share;
    }

    /** Ratings have no rare values, so theirs are drawn only on request. */
    boolean showsReturnLevels() {
        return (!ruler.isList() || !options.returnPeriods().isEmpty()) && valuesPerPeriod > LEAST_PER_PERIOD;
    }

    /** Without values, the estimate is the reference. */
    Optional<Density> drawnReference() {
        return reference.filter(known -> group.size() > 0);
    }

    String referenceName() {
        return family().isPredictive() ? "Before its values" : "Population";
    }

    String referenceExplanation() {
        return "“" + referenceName() + "” is what the other groups"
            + (family().effects().isPresent() ? " and this one's covariates" : "")
            + " say of " + (family().rows().filter(rows -> !rows.names().isEmpty()).isPresent()
            ? "rows like this group's" : "this group")
            + ", if none of its own values is used.";
    }

    String estimateLabel() {
        Method method = fit.map(FittedDensity::method).orElse(group.size() > 0 ? options.method() : Method.PREDICTIVE);
        return "Estimate (" + (method == Method.PREDICTIVE ? "predictive" : method) + ")";
    }

    String intervalLabel() {
        return Figures.intervalLabel(options.level());
    }

    /** The sum of the counts, those of censored values included. */
    double weight() {
        return sample().totalWeight();
    }

    /** Empty if all is well. */
    String warning() {
        return GroupRows.needsAttention(group.status()) ? "Status: "
            + GroupRows.inPlainWords(group.status(), results.stream().map(ShownResult::column).toList()) + "." : "";
    }

    /** Empty if the fit has no typicality. */
    String typicality() {
        return fit.flatMap(FittedDensity::typicality).map(usual -> (usual.isOdd() ? "Unusual: " : "Not unusual: ")
            + (usual.probability() < 0.001 ? "under 0.1" : Words.number(100 * usual.probability(), 2))
            + "% of groups like those in training have values as unusual as these or more so (the “typicality”).")
            .orElse("");
    }
}

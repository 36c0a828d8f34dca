package org.example.repdens.core.steps.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

import org.example.repdens.core.InputException;
import org.example.repdens.core.Monitor;
import org.example.repdens.core.check.Doubts;
import org.example.repdens.core.check.FamilyDoubts;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.fitting.FittedDensity;
import org.example.repdens.core.fitting.Fitting;
import org.example.repdens.core.fitting.Method;
import org.example.repdens.core.steps.compact.Distribution;
import org.example.repdens.core.text.Words;

/** A family with the groups that were fitted in it: what the predictor, the sampler and the fit's page work from. */
public final class FittedDensities {
    private final FittedSpec spec;
    private final FitOptions options;
    private final List<FittedGroup> groups;
    private final Fitting fitting;
    private final FamilyDoubts doubts;
    private final Occasion at;
    private final Optional<SummaryTable> stored;
    /** Worked out when first asked for, if none is stored. */
    private SummaryTable restored;
    private Optional<FittedTimes> timeline = Optional.empty();

    public FittedDensities(FittedSpec spec, DensityFamily family, FitOptions options, List<FittedGroup> groups) {
        this(spec, family, options, groups, Optional.empty());
    }

    public FittedDensities(FittedSpec spec, DensityFamily family, FitOptions options, List<FittedGroup> groups,
        Optional<SummaryTable> summary) {
        stored = summary;
        this.spec = spec;
        fitting = options.fitting(family);
        doubts = new FamilyDoubts(family);
        at = Setting.occasion(options.at(), family);
        this.options = options.withMethod(fitting.method());
        this.groups = List.copyOf(groups);
    }

    public FittedSpec spec() {
        return spec;
    }

    public DensityFamily family() {
        return fitting.family();
    }

    /** With the method in force, never the automatic one. */
    public FitOptions options() {
        return options;
    }

    /** Those that have an estimate, in natural order. */
    public List<FittedGroup> groups() {
        return groups;
    }

    /** The one that the fit made. The first formats did not keep it. */
    public Optional<SummaryTable> storedSummary() {
        return stored;
    }

    /** All groups' results. If none are stored, the first call works out those of the groups with an estimate. */
    public synchronized SummaryTable summary(Monitor monitor) {
        if (restored == null) {
            restored = stored.orElseGet(() -> RestoredSummary.of(this, monitor));
        }
        return restored;
    }

    public SummaryTable summary() {
        return summary(Monitor.SILENT);
    }

    GroupFitter newFitter() {
        return new GroupFitter(options, fitting, doubts,
            options.periodUnit() == PeriodUnit.YEARS ? timeline() : Optional.empty());
    }

    /** Empty without a time column. */
    private synchronized Optional<FittedTimes> timeline() {
        timeline = timeline.or(() -> spec.time()
            .map(column -> new FittedTimes(column, groups.stream().map(FittedGroup::sample).toList())));
        return timeline;
    }

    /** The group's number of values a year if the return periods are in years, else 1. NaN if it is not known. */
    public double valuesPerPeriod(FittedGroup group) {
        return options.periodUnit() != PeriodUnit.YEARS ? 1 : timeline().orElseThrow().pace(group.sample()).perYear();
    }

    /** If return periods in this unit may be mistaken. Without a time column, only the fit can tell. */
    public Optional<String> periodWarning(PeriodUnit unit) {
        return timeline().flatMap(known -> known.warning(unit));
    }

    /** That of its results; empty without a time column. */
    public OptionalDouble time() {
        return spec.time().map(at::time).orElse(OptionalDouble.empty());
    }

    /** From a fit for a group's own rows, that for those of the results; over all seasons, if they are in years. */
    public FittedDensity forReturnPeriods(FittedDensity own) {
        return (options.periodUnit() == PeriodUnit.YEARS ? timeline().orElseThrow().yearRound(at) : at).in(own);
    }

    /** The same for the other results. */
    public FittedDensity forResults(FittedDensity own) {
        return at.in(own);
    }

    public boolean hasValues() {
        return options.valuesKept();
    }

    /** The group's fit, made again with the same result. Needs {@link #hasValues()}. */
    public FittedDensity fit(FittedGroup group) {
        return at.in(own(group));
    }

    /** The rows that its results are for, as in: rows where mode is sea. Empty if all of a group's rows are alike. */
    public Optional<String> rowsInWords() {
        Optional<Setting> time = spec.time().flatMap(column -> Setting.ofTime(options.at(), column));
        List<String> set = options.at().stream().filter(one -> !time.equals(Optional.of(one))).map(Setting::words)
            .toList();
        int covariates = family().rows().map(rows -> rows.effects().terms().size()).orElse(0);
        Optional<String> rows = covariates == 0 ? Optional.empty()
            : Optional.of(set.isEmpty() ? "rows like the group's own"
            : "rows where " + String.join(" and ", set)
            + (set.size() < covariates ? ", and else like the group's own" : ""));
        return time.map(setting -> rows.map(some -> some + ", at ").orElse("")
            + setting.timeInWords(spec.time().orElseThrow())).or(() -> rows);
    }

    /** As {@link #fit}, but for rows like the group's own, whatever is set. */
    public FittedDensity own(FittedGroup group) {
        if (!hasValues()) {
            throw new IllegalStateException("The values were left out.");
        }
        return GroupFitter.fit(fitting.newFitter(), family(), group.sample(), group.traits());
    }

    /**
     * What one of the summary's results may truly be in the group: rising values, all as likely. Different groups are
     * independent. There are none for the rank, for a result that was left empty, and without the values.
     */
    public double[] possibleValues(FittedGroup group, int result) {
        return possibleValues(group, List.of(result))[0];
    }

    /** For each of the summary's results, from one fit. */
    public double[][] possibleValues(FittedGroup group) {
        return possibleValues(group, IntStream.range(0, options.questions().columns().size()).boxed().toList());
    }

    /** For the results at these places, from one fit. */
    public double[][] possibleValues(FittedGroup group, List<Integer> results) {
        if (!hasValues()) {
            return new double[results.size()][0];
        }
        List<Question> questions = options.questions().list();
        GroupFit again = newFitter().asked(own(group), group.sample(), group.limits());
        return results.stream().map(at -> at >= questions.size() || questions.get(at).obstacle(again).isPresent()
            ? new double[0] : questions.get(at).possible(again)).toArray(double[][]::new);
    }

    /** That the result is truly higher in the first group than in the second; empty without possible values. */
    public OptionalDouble chanceHigher(FittedGroup first, FittedGroup second, int result) {
        double[] own = possibleValues(first, result);
        return own.length == 0 ? OptionalDouble.empty() : Arrays.stream(possibleValues(second, result))
            .map(other -> (double) Ranking.higher(own, other) / own.length).average();
    }

    /** Works without the values too. */
    public Distribution distribution(FittedGroup group) {
        return newEstimates().of(group).distribution();
    }

    /** What is known against some of the numbers of the group's estimate, whether or not they were asked for. */
    public Doubts doubts(FittedGroup group, Distribution estimate) {
        return doubts.of(group.sample(), estimate::cumulativeProbability, estimate::quantile);
    }

    /** For many groups on one thread. */
    public Estimates newEstimates() {
        return new Estimates(fitting, doubts, at);
    }

    /** For many groups on one thread. Whatever is set for the fit's own results, each row has its own covariates. */
    public Outlooks newOutlooks(Forecasting forecasting) {
        if (!hasValues() && (family().rows().isPresent() || spec.time().isPresent())) {
            throw new InputException("The family's " + (spec.time().isPresent() ? "results change with time"
                : "covariates vary within groups")
                + ", so a row's distribution needs its group's values, which the fit "
                + "left out. Keep the values in the fit.");
        }
        timeline().ifPresent(known -> known.requireFor(forecasting.unit()));
        return new Outlooks(fitting, newEstimates(), forecasting.asker(doubts), timeline(),
            forecasting.unit() == PeriodUnit.YEARS);
    }

    /** One readable sentence. */
    @Override
    public String toString() {
        return "Densities of " + Words.quoted(spec.valueColumn()) + " in " + Words.count(groups.size(), "group")
            + (options.method() == Method.PREDICTIVE ? ", as predictive estimates" : ", fitted by " + options.method())
            + (hasValues() ? "." : ", without their values.");
    }
}

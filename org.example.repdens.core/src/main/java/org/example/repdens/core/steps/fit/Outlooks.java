package org.example.repdens.core.steps.fit;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.example.repdens.core.covariates.TraitNote;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.data.Traits;
import org.example.repdens.core.family.Density;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.fitting.FittedDensity;
import org.example.repdens.core.fitting.Fitting;
import org.example.repdens.core.steps.compact.CompactDistribution;
import org.example.repdens.core.steps.compact.Distribution;
import org.example.repdens.core.steps.input.OwnLimits;
import org.example.repdens.core.table.Row;

/** Makes the groups' {@link Outlook}s. It has working memory, so each thread needs its own. */
public final class Outlooks {
    private final Fitting fitting;
    private final DensityFamily family;
    private final Estimates estimates;
    private final Forecasting.Asker asker;
    private final Optional<FittedTimes> timeline;
    private final boolean inYears;

    Outlooks(Fitting fitting, Estimates estimates, Forecasting.Asker asker, Optional<FittedTimes> timeline,
        boolean inYears) {
        this.timeline = timeline;
        this.inYears = inYears;
        this.fitting = fitting;
        family = fitting.family();
        this.estimates = estimates;
        this.asker = asker;
    }

    /** @param compact whether a predictive estimate is to take a few hundred bytes, where its rows are all alike */
    public Outlook of(FittedGroup group, boolean compact) {
        if (group.outline().isPresent() || asker.questions().isEmpty() && rowsAreAlike()) {
            Estimate estimate = compact ? estimates.compact(group) : estimates.of(group);
            return new Outlook.Row(estimate, asker.of(estimate.distribution(), "the fit left the values out"));
        }
        return of(estimates.own(group), group.sample(), compact);
    }

    /** For a group without values. It is predictive whatever the fit's method, as no one member stands for it. */
    public Outlook ofNewGroup(Traits traits) {
        Density density = fitting.ofNewGroup(traits);
        if (density instanceof FittedDensity fit) {
            return of(fit, Sample.of(), false);
        }
        Estimate typical = estimates.estimate(Distribution.of(density), Sample.of(), "");
        return new Outlook.Row(typical, asker.of(typical.distribution(), "this family has none for a new group"));
    }

    private Outlook of(FittedDensity own, Sample sample, boolean compact) {
        Status status = Status.ofEstimate(own, sample);
        if (rowsAreAlike()) {
            return new Outlook.Row(estimates.estimate(compact ? CompactDistribution.of(own) : Distribution.of(own),
                sample, status.reasons()), asker.of(new GroupFit(own, own, sample, OwnLimits.NONE, asker.level())));
        }
        return new ByRow(own, sample, status.reasons(), asker, timeline,
            timeline.filter(any -> inYears).map(known -> known.pace(sample)));
    }

    private boolean rowsAreAlike() {
        return family.rows().isEmpty() && timeline.isEmpty();
    }

    private record ByRow(FittedDensity own, Sample sample, String cautions,
        Forecasting.Asker asker, Optional<FittedTimes> timeline, Optional<Pace> pace) implements Outlook {
        @Override
        public Row at(Traits covariates) {
            Occasion occasion = timeline.map(known -> known.ofRow(covariates)).orElse(Occasion.of(covariates));
            FittedDensity row = occasion.in(own);
            Distribution distribution = Distribution.of(row);
            GroupFit asked = new GroupFit(own, row, sample, OwnLimits.NONE, asker.level());
            pace.ifPresent(known -> asked.inYears(known, occasion, timeline.orElseThrow().yearRound(occasion)));
            String all = Stream.concat(Stream.of(cautions), Stream.concat(own.family().rows().stream()
                .flatMap(rows -> rows.effects().notes(covariates).stream()), row.traitNotes().stream()).distinct()
                .filter(note -> !own.traitNotes().contains(note)).map(TraitNote::text))
                .filter(reason -> !reason.isEmpty()).collect(Collectors.joining("; "));
            return new Row(new Estimate(distribution, all, asker.doubts().of(sample, row::cumulativeProbability,
                row::quantile)), asker.of(asked), pace.map(known -> new Yearly(Distribution.of(asked.yearRound().fit()),
                    known.perYear(), known.doubt())));
        }
    }
}

package org.example.repdens.core.steps.fit;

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
import org.example.repdens.core.table.Row;

/** Makes the groups' {@link Outlook}s. It has working memory, so each thread needs its own. */
public final class Outlooks {
    private final Fitting fitting;
    private final DensityFamily family;
    private final Estimates estimates;
    private final Forecasting.Asker asker;

    Outlooks(Fitting fitting, Estimates estimates, Forecasting.Asker asker) {
        this.fitting = fitting;
        family = fitting.family();
        this.estimates = estimates;
        this.asker = asker;
    }

    /** @param compact whether a predictive estimate is to take a few hundred bytes, where its rows are all alike */
    public Outlook of(FittedGroup group, boolean compact) {
        if (group.outline().isPresent() || asker.questions().isEmpty() && family.rows().isEmpty()) {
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
        if (family.rows().isEmpty()) {
            return new Outlook.Row(estimates.estimate(compact ? CompactDistribution.of(own) : Distribution.of(own),
                sample, status.reasons()), asker.of(own, own, sample));
        }
        return new ByRow(own, sample, status.reasons(), asker);
    }

    private record ByRow(FittedDensity own, Sample sample, String cautions,
        Forecasting.Asker asker) implements Outlook {
        @Override
        public Row at(Traits covariates) {
            FittedDensity row = own.at(covariates);
            Distribution distribution = Distribution.of(row);
            String all = Stream.concat(Stream.of(cautions), own.family().rows().orElseThrow().effects()
                .notes(covariates).stream().filter(note -> !own.traitNotes().contains(note)).map(TraitNote::text))
                .filter(reason -> !reason.isEmpty()).collect(Collectors.joining("; "));
            return new Row(new Estimate(distribution, all, asker.doubts().of(sample, row::cumulativeProbability,
                row::quantile)), asker.of(own, row, sample));
        }
    }
}

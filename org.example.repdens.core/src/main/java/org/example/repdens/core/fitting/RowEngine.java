package org.example.repdens.core.fitting;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

import org.example.repdens.core.InputException;
import org.example.repdens.core.covariates.TraitNote;
import org.example.repdens.core.data.Rows;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.data.Traits;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.model.Estimate;
import org.example.repdens.core.model.Limits;
import org.example.repdens.core.rows.GroupRows;
import org.example.repdens.core.rows.Place;
import org.example.repdens.core.rows.RowEstimates;
import org.example.repdens.core.rows.RowModel;

/** Fits groups in a family whose covariates vary within groups: first for an ordinary row, then for their own. */
final class RowEngine implements Engine {
    private final DensityFamily family;
    private final RowModel model;
    private final ModelEngine ordinary;

    RowEngine(DensityFamily family, RowModel model, ModelEngine ordinary) {
        this.family = family;
        this.model = model;
        this.ordinary = ordinary;
    }

    @Override
    public FittedDensity fit(Sample sample, Traits traits) {
        GroupRows rows = model.of(sample);
        FittedDensity plain = ordinary.fit(rows.adjusted(), traits);
        RowEstimates estimates = new RowEstimates(model, family.population().orElseThrow(), sample,
            (Estimate) plain.distribution(), Optional.of(plain.judge().limits(0.5)),
            plain.method() == Method.PREDICTIVE);
        return new Fit(family, model, rows, estimates, plain.method(), sample.size(), plain.outcome(),
            plain.typicality(), plain.traitNotes()).of(rows.own(), rows.notes());
    }

    /** What all of a group's forecasts share. It does not hold the posterior, which is far larger. */
    private record Fit(DensityFamily family, RowModel model, GroupRows rows, RowEstimates estimates, Method method,
            long size, Outcome outcome, Optional<Typicality> typicality, List<TraitNote> notes) {
        FittedDensity of(List<Place> places, List<TraitNote> rowNotes) {
            return new FittedDensity(family, estimates.estimate(places), method, size, outcome,
                new RowJudge(this, places, Stream.of(notes, rowNotes).flatMap(List::stream).distinct().toList()));
        }
    }

    private record RowJudge(Fit fit, List<Place> places, List<TraitNote> traitNotes) implements Judge {
        @Override
        public Limits limits(double level) {
            return fit.estimates.limits(places, level);
        }

        @Override
        public Optional<Typicality> typicality() {
            return fit.typicality;
        }

        @Override
        public Optional<FittedDensity> at(Traits covariates) {
            return Optional.of(fit.of(fit.rows.at(covariates), fit.model.effects().notes(covariates).stream()
                .filter(note -> note.kind() != TraitNote.Kind.MISSING).toList()));
        }

        @Override
        public Optional<FittedDensity> like(Sample other) {
            return Optional.of(fit.of(fit.rows.like(Rows.of(other)), List.of()));
        }
    }

    @Override
    public double[] leaveOneOut(Sample sample) {
        throw new InputException("Leaving one value out needs a family without covariates that vary within groups.");
    }
}

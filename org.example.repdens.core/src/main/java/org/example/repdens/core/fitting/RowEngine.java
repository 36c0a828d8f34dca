package org.example.repdens.core.fitting;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

import org.example.repdens.core.InputException;
import org.example.repdens.core.covariates.TraitNote;
import org.example.repdens.core.data.Rows;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.data.Traits;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.model.Distribution;
import org.example.repdens.core.model.Estimate;
import org.example.repdens.core.model.Limits;
import org.example.repdens.core.rows.GroupRows;
import org.example.repdens.core.rows.Place;
import org.example.repdens.core.rows.RowEstimates;
import org.example.repdens.core.rows.RowModel;
import org.example.repdens.core.time.Change;

/** Fits groups with a time, or covariates that vary within groups: first for an ordinary row, then for their own. */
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
        return new Fit(family, rows, model.moves() ? moved(sample, rows, plain) : unmoved(plain), plain.method(),
            sample.size(), plain.outcome(), plain.typicality(), plain.traitNotes()).of(rows::own, rows.notes());
    }

    /** An estimate, and its limits at any level. */
    private record Placed(Distribution estimate, DoubleFunction<Limits> limits) { }

    private interface Mover extends Function<Supplier<List<Place>>, Placed> { }

    /** It does not hold the posterior, which is far larger. */
    private Mover moved(Sample sample, GroupRows rows, FittedDensity plain) {
        RowEstimates estimates = new RowEstimates(model, family.population().orElseThrow(), sample, rows.own(),
            (Estimate) plain.distribution(), Optional.of(plain.judge().limits(0.5)),
            plain.method() == Method.PREDICTIVE);
        return asked -> {
            List<Place> places = asked.get();
            return new Placed(estimates.estimate(places), level -> estimates.limits(places, level));
        };
    }

    private static Mover unmoved(FittedDensity plain) {
        return asked -> new Placed(plain.distribution(), plain.judge()::limits);
    }

    /** What all of a group's forecasts share. */
    private record Fit(DensityFamily family, GroupRows rows, Mover mover, Method method, long size, Outcome outcome,
        Optional<Typicality> typicality, List<TraitNote> notes) {

        FittedDensity of(Supplier<List<Place>> places, List<TraitNote> rowNotes) {
            Placed placed = mover.apply(places);
            return new FittedDensity(family, placed.estimate, method, size, outcome, new RowJudge(this, placed.limits,
                Stream.of(notes, rowNotes).flatMap(List::stream).distinct().toList()));
        }
    }

    private record RowJudge(Fit fit, DoubleFunction<Limits> limits, List<TraitNote> traitNotes) implements Judge {
        @Override
        public Limits limits(double level) {
            return limits.apply(level);
        }

        @Override
        public Optional<Typicality> typicality() {
            return fit.typicality;
        }

        @Override
        public Optional<FittedDensity> at(Traits covariates) {
            return Optional.of(fit.of(() -> fit.rows.at(covariates), fit.rows.notes(covariates)));
        }

        @Override
        public Optional<FittedDensity> asOf(double time, Traits covariates) {
            return Optional.of(fit.of(() -> fit.rows.at(covariates, time), fit.rows.notes(covariates, time)));
        }

        @Override
        public Optional<FittedDensity> like(Sample other) {
            return Optional.of(fit.of(() -> fit.rows.like(Rows.of(other)), List.of()));
        }

        @Override
        public Optional<Change> change() {
            return fit.rows.change();
        }

        @Override
        public double independence() {
            return fit.rows.independence();
        }
    }

    @Override
    public double[] leaveOneOut(Sample sample) {
        throw new InputException("Leaving one value out needs a family without a time column or covariates that vary "
            + "within groups.");
    }
}

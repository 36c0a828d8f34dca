package org.example.repdens.core.fitting;

import java.util.List;
import java.util.Optional;

import org.example.repdens.core.covariates.TraitNote;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.data.Traits;
import org.example.repdens.core.model.Limits;
import org.example.repdens.core.time.Change;

/** Answers what is asked of a fit beyond the estimate itself, when it is asked. */
interface Judge {
    Limits limits(double level);

    default Optional<Typicality> typicality() {
        return Optional.empty();
    }

    /** Like the next two, empty where there is no time, and no covariate varies within groups. */
    default Optional<FittedDensity> at(Traits covariates) {
        return Optional.empty();
    }

    default Optional<FittedDensity> asOf(double time, Traits covariates) {
        return Optional.empty();
    }

    default Optional<FittedDensity> like(Sample other) {
        return Optional.empty();
    }

    default Optional<Change> change() {
        return Optional.empty();
    }

    default double independence() {
        return 1;
    }

    default List<TraitNote> traitNotes() {
        return List.of();
    }
}

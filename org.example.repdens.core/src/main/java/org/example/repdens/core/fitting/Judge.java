package org.example.repdens.core.fitting;

import java.util.List;
import java.util.Optional;

import org.example.repdens.core.covariates.TraitNote;
import org.example.repdens.core.model.Limits;

/** Answers what is asked of a fit beyond the estimate itself, when it is asked. */
interface Judge {
    Limits limits(double level);

    default Optional<Typicality> typicality() {
        return Optional.empty();
    }

    default List<TraitNote> traitNotes() {
        return List.of();
    }
}

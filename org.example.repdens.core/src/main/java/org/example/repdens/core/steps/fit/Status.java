package org.example.repdens.core.steps.fit;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

import org.example.repdens.core.covariates.TraitNote;
import org.example.repdens.core.fitting.FittedDensity;
import org.example.repdens.core.fitting.Typicality;

/** The reasons for care with one group's results. */
final class Status {
    static final String OK = "ok";

    private final Map<Remark, String> reasons = new EnumMap<>(Remark.class);

    /** Those that hold for every number taken from the estimate. */
    static Status ofEstimate(FittedDensity fit) {
        return ofEstimate(fit, fit.typicality());
    }

    /** For a caller that has worked out the typicality already. */
    static Status ofEstimate(FittedDensity fit, Optional<Typicality> typicality) {
        Status status = new Status();
        typicality.filter(Typicality::isOdd)
            .ifPresent(odd -> status.add(Remark.ODD, "odd: the group has " + odd.way().description()));
        if (!fit.isSettled()) {
            status.add(Remark.UNSETTLED, "the search for the estimate did not settle");
        }
        if (fit.reachedLimit()) {
            status.add(Remark.AT_LIMIT, "the shape was held at the limit of what the family allows");
        }
        for (TraitNote note : fit.traitNotes()) {
            status.add(switch (note.kind()) {
                case MISSING -> Remark.TRAIT_MISSING;
                case UNSEEN -> Remark.TRAIT_UNSEEN;
                case EXTRAPOLATED -> Remark.TRAIT_EXTRAPOLATED;
            }, note.text());
        }
        return status;
    }

    Status add(Remark remark, String reason) {
        reasons.merge(remark, reason, (first, second) -> first + "; " + second);
        return this;
    }

    Set<Remark> remarks() {
        return reasons.keySet();
    }

    /** Empty if there are none. */
    String reasons() {
        return reasons.isEmpty() ? "" : String.join("; ", reasons.values());
    }

    String text() {
        return reasons.isEmpty() ? OK : reasons();
    }
}

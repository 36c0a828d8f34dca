package org.example.repdens.core.steps.fit;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

import org.example.repdens.core.check.Absurdity;
import org.example.repdens.core.check.FamilyCheck;
import org.example.repdens.core.check.GroupCheck;
import org.example.repdens.core.covariates.TraitNote;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.family.Density;
import org.example.repdens.core.fitting.FittedDensity;
import org.example.repdens.core.fitting.Typicality;

/** The reasons for care with one group's results. */
final class Status {
    static final String OK = "ok";

    private final Map<Remark, String> reasons = new EnumMap<>(Remark.class);

    /** Those that hold for every number taken from the estimate. */
    static Status ofEstimate(FittedDensity fit, Sample sample) {
        return ofEstimate(fit, sample, fit.typicality());
    }

    /** For a caller that has worked out the typicality already. */
    static Status ofEstimate(FittedDensity fit, Sample sample, Optional<Typicality> typicality) {
        Status status = ofDensity(fit, sample);
        // The values are only blamed by a family that is known to be sound, or at least fits them.
        boolean sound = fit.family().check().map(FamilyCheck::passed).orElse(!status.has(Remark.MISFIT));
        typicality.filter(Typicality::isOdd).ifPresent(odd -> status.add(sound ? Remark.ODD : Remark.UNSUITED,
            (sound ? "odd: the group has " : "the family does not suit the group, and sees in it ")
                + odd.way().description()));
        fit.change().ifPresent(change -> status.add(Remark.CHANGED,
            change.text(fit.family().spec().time().orElseThrow().clock())));
        if (!fit.isSettled()) {
            status.add(Remark.UNSETTLED, "the search for the estimate did not settle");
        }
        if (fit.reachedLimit()) {
            status.add(Remark.AT_LIMIT, "the shape was held at the limit of what the family allows");
        }
        fit.traitNotes().forEach(status::add);
        return status;
    }

    /** Those that need no more than the density and the values. */
    static Status ofDensity(Density estimate, Sample sample) {
        Status status = new Status();
        if (!estimate.family().check().map(FamilyCheck::settled).orElse(true)) {
            status.add(Remark.FAMILY_UNSETTLED, "training did not settle");
        }
        new GroupCheck(sample, estimate).misfit().map(words -> "it expects " + words)
            .or(() -> new Absurdity(sample, estimate).ofMoments(estimate.mean(), estimate.standardDeviation()))
            .ifPresent(status::addMisfit);
        return status;
    }

    /** With what is to be said of the covariates that were set. */
    Status withNotesBeyond(FittedDensity set, FittedDensity own) {
        for (int i = 0; set != own && i < set.traitNotes().size(); i++) {
            if (!own.traitNotes().contains(set.traitNotes().get(i))) {
                add(set.traitNotes().get(i));
            }
        }
        return this;
    }

    private void add(TraitNote note) {
        add(switch (note.kind()) {
            case MISSING -> Remark.TRAIT_MISSING;
            case UNSEEN -> Remark.TRAIT_UNSEEN;
            case EXTRAPOLATED -> Remark.TRAIT_EXTRAPOLATED;
        }, note.text());
    }

    /** Only the first is told. */
    void addMisfit(String how) {
        reasons.putIfAbsent(Remark.MISFIT, "the estimate does not fit the group's values (" + how + ")");
    }

    private boolean has(Remark remark) {
        return reasons.containsKey(remark);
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

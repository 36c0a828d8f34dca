package org.example.repdens.core.steps.fit;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

import org.example.repdens.core.check.Absurdity;
import org.example.repdens.core.check.Doubt;
import org.example.repdens.core.check.Doubts;
import org.example.repdens.core.check.FamilyDoubts;
import org.example.repdens.core.check.GroupCheck;
import org.example.repdens.core.data.Tail;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.fitting.FittedDensity;
import org.example.repdens.core.model.Edges;
import org.example.repdens.core.text.Words;

/** Holds each result that was asked for against the group's values, and against what is known of the family. */
final class ResultMarks {
    private final Status status;
    private final GroupFit group;
    private final FittedDensity fit;
    private final Doubts doubts;
    private final Absurdity absurdity;
    /** The names of the columns that each doubt touches. */
    private final Map<Doubt, Set<String>> touched = new LinkedHashMap<>();
    private final Set<String> limited = new LinkedHashSet<>();
    private final Set<String> beyondEdges = new LinkedHashSet<>();
    private final Set<String> unseen = new LinkedHashSet<>();
    private final Set<String> paced = new LinkedHashSet<>();
    /** Made when first needed. */
    private GroupCheck own;

    ResultMarks(Status status, GroupFit group, FamilyDoubts family) {
        this.status = status;
        this.group = group;
        fit = group.fit();
        doubts = family.of(group.sample(), fit::cumulativeProbability, fit::quantile);
        absurdity = new Absurdity(group.sample(), fit);
    }

    /** For a result that rests on the whole distribution. */
    void moments(ResultColumn result) {
        doubts.ofMoments().ifPresent(doubt -> touch(doubt, result));
    }

    /** For one that is the value with this share at or below it. */
    void quantile(ResultColumn result, double probability, double value) {
        if (absurdity.isAbsurdQuantile(probability, value)) {
            status.addMisfit("its " + result.name() + ", " + Words.number(value, 3) + ", lies far from all of them");
        }
        value(result, value, probability);
    }

    /** For one that rests on the values around this one, which has that share at or below it. */
    void value(ResultColumn result, double value, double probability) {
        doubts.at(value, probability).ifPresent(doubt -> touch(doubt, result));
        if (fit.family().edges().isBeyond(value)) {
            beyondEdges.add(result.name());
        }
    }

    /** For one that rests on the chance above a threshold. */
    void threshold(ResultColumn result, double threshold, double above) {
        own = own == null ? new GroupCheck(group.sample(), group.own()) : own;
        own.misfitAbove(threshold).ifPresent(words -> status.addMisfit("it expects " + words));
        doubts.at(threshold, 1 - above).ifPresent(doubt -> touch(doubt, result));
        if (fit.family().edges().isBeyond(Math.nextUp(threshold))) {
            beyondEdges.add(result.name());
        }
        // A family with tails has a bound only where none can be passed; any other ends a little beyond its data.
        if (!fit.family().model().hasTails()) {
            if (group.isBeyondBounds(threshold)) {
                limited.add(result.name());
            } else if (above < 1) {
                rareShare(result, above, Tail.UPPER);
            }
        }
    }

    /** For one that rests on where this share of a tail starts. */
    void rareShare(ResultColumn result, double share, Tail tail) {
        if (tail == Tail.UPPER ? fit.isLimitedByRange(1 / share) : isLimitedFromBelow(share)) {
            limited.add(result.name());
        }
    }

    /** As at the upper end: the density at the end of the range is so high that it alone holds half of the share. */
    private boolean isLimitedFromBelow(double share) {
        DensityFamily family = fit.family();
        return !family.model().hasTails()
            && fit.workingDensityAt(0) * (family.range().toWorking(fit.quantile(share)) - family.grid().lower())
            > share / 2;
    }

    /** For one that a long tail decides, further out than any value was seen. */
    void unseenTail(ResultColumn result) {
        unseen.add(result.name());
    }

    /** For one that rests on the group's number of values a year. */
    void paced(ResultColumn result) {
        paced.add(result.name());
    }

    void add(Remark remark, String reason) {
        status.add(remark, reason);
    }

    private void touch(Doubt doubt, ResultColumn result) {
        touched.computeIfAbsent(doubt, first -> new LinkedHashSet<>()).add(result.name());
    }

    /** Adds each reason to the status once, with the results that it touches. */
    void finish() {
        touched.forEach((doubt, names) -> add(Remark.of(doubt.kind()), doubt.words() + ": ", names));
        add(Remark.UNSEEN_TAIL, "values rarer than any that were seen decide ", unseen);
        group.pace().doubt().ifPresent(doubt -> add(Remark.UNSURE_PACE, doubt + ": ", paced));
        add(Remark.RANGE_DECIDES, "the end of the range decides ", limited);
        add(Remark.BEYOND_EDGE, Edges.BEYOND + ": ", beyondEdges);
    }

    private void add(Remark remark, String words, Set<String> names) {
        if (!names.isEmpty()) {
            status.add(remark, words + String.join(", ", names));
        }
    }
}

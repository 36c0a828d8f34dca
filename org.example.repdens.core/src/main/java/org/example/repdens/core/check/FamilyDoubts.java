package org.example.repdens.core.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

import org.example.repdens.core.data.Sample;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.family.GroupScores;
import org.example.repdens.core.family.Provenance;
import org.example.repdens.core.family.TrainingMethod;
import org.example.repdens.core.numeric.Vectors;

/** Says which of a group's results are touched by what is wrong with its family, or rest on little. Immutable. */
public final class FamilyDoubts {
    /** Fewer groups are a handful. They count by Kish's formula, so that one giant among dwarfs is a handful too. */
    private static final double HANDFUL = 10;
    /** A giant's shape may be its own, so no group counts for more than so many of the median size. */
    private static final double GIANT = 10;
    /** A result rests on little with fewer values than this beyond it, as the usual rule for counts has it. */
    private static final double LEAST_BEYOND = 5;
    private static final Doubt FEW = new Doubt(Doubt.Kind.FEW_GROUPS, "training had too few groups and values");
    private static final Doubt PAST = new Doubt(Doubt.Kind.PAST_CENSORING, "far past the last uncensored value");
    private static final Doubt RARE = new Doubt(Doubt.Kind.SECOND_MODE,
        "the group has too few values to tell its share of a rare second mode");

    private final DensityFamily family;
    private final Span usual;
    private final List<Finding> findings;
    private final List<Doubt> misfits;
    /** For a handful of groups, how many values the family rests on; else infinite. */
    private final double support;

    public FamilyDoubts(DensityFamily family) {
        this.family = family;
        usual = family.check().map(FamilyCheck::usual).orElse(Span.OPEN);
        findings = family.check().map(FamilyCheck::findings).orElse(List.of());
        misfits = findings.stream().map(finding -> new Doubt(Doubt.Kind.FAMILY_MISFIT,
            "misfit in training (" + finding.worst().words() + ")")).toList();
        support = family.spec().method() == TrainingMethod.GIVEN ? Double.POSITIVE_INFINITY
            : support(family.provenance());
    }

    private static double support(Provenance provenance) {
        double[] sizes = provenance.scores().stream().mapToDouble(GroupScores::size).sorted().toArray();
        double values = Arrays.stream(sizes).sum();
        if (!(values * values < HANDFUL * Vectors.dot(sizes, sizes))) {
            return Double.POSITIVE_INFINITY;
        }
        double most = GIANT * sizes[(sizes.length - 1) / 2];
        return Arrays.stream(sizes).map(size -> Math.min(most, size)).average().orElseThrow() * provenance.groups();
    }

    /** For the group with these values, and the estimate with these functions. */
    public Doubts of(Sample sample, DoubleUnaryOperator cumulative, DoubleUnaryOperator quantile) {
        // A family from before the check does not know how far its values were followed.
        Span reach = family.check().isPresent() ? family.check().get().reach()
            : sample.isCensored() ? Span.uncensored(List.of(sample)) : Span.OPEN;
        if (findings.isEmpty() && reach.equals(Span.OPEN) && usual.equals(Span.OPEN) && Double.isInfinite(support)) {
            return Doubts.NONE;
        }
        List<Doubts.Rule> rules = new ArrayList<>();
        double median = quantile.applyAsDouble(0.5);
        for (int i = 0; i < findings.size(); i++) {
            Finding finding = findings.get(i);
            if (finding.worst().stratum().holds(median, sample.size())) {
                rules.add(new Doubts.Rule(misfits.get(i), finding::touches,
                    finding.isGross() && mass(finding, cumulative) >= Finding.MUCH));
            }
        }
        addCensoring(rules, reach.extendedBy(sample), cumulative);
        addSecondModes(rules, sample.size(), cumulative);
        if (Double.isFinite(support)) {
            double tail = LEAST_BEYOND / (support + sample.size());
            rules.add(new Doubts.Rule(FEW, (value, p) -> Math.min(p, 1 - p) < tail
                && value >= family.lowestPossible() && value < family.highestPossible(), tail >= Finding.MUCH));
        }
        return new Doubts(rules);
    }

    private static double mass(Finding finding, DoubleUnaryOperator cumulative) {
        if (finding.worst().cut().isQuantile()) {
            return 1;
        }
        return (Double.isFinite(finding.to()) ? cumulative.applyAsDouble(finding.to()) : 1)
            - (Double.isFinite(finding.from()) ? cumulative.applyAsDouble(finding.from()) : 0);
    }

    private void addSecondModes(List<Doubts.Rule> rules, long size, DoubleUnaryOperator cumulative) {
        if (Double.isFinite(usual.upper()) && size * (1 - cumulative.applyAsDouble(usual.upper())) < LEAST_BEYOND) {
            rules.add(new Doubts.Rule(RARE, (value, p) -> value >= usual.upper(), false));
        }
        if (Double.isFinite(usual.lower()) && size * cumulative.applyAsDouble(usual.lower()) < LEAST_BEYOND) {
            rules.add(new Doubts.Rule(RARE, (value, p) -> value < usual.lower(), false));
        }
    }

    /** Far is where the tail has fallen as much again as it had up to the last value. */
    private void addCensoring(List<Doubts.Rule> rules, Span reach, DoubleUnaryOperator cumulative) {
        if (Double.isFinite(reach.upper())) {
            double far = Math.pow(1 - cumulative.applyAsDouble(reach.upper()), 2);
            rules.add(new Doubts.Rule(PAST, (value, p) -> value > reach.upper() && 1 - p < far,
                far >= Finding.MUCH && Double.isInfinite(family.highestPossible())));
        }
        if (Double.isFinite(reach.lower())) {
            double far = Math.pow(cumulative.applyAsDouble(reach.lower()), 2);
            rules.add(new Doubts.Rule(PAST, (value, p) -> value < reach.lower() && p < far && p > 0,
                far >= Finding.MUCH && Double.isInfinite(family.lowestPossible())));
        }
    }
}

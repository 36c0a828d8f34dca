package org.example.repdens.core.steps.input;

import org.example.repdens.core.data.Censoring;
import org.example.repdens.core.data.Observation;
import org.example.repdens.core.data.RangesBuilder;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.data.SampleBuilder;

/** One group's observations while a table is read, in bounded memory. */
final class Tally {
    private final Values exact = new Values();
    /** Null until there is a censored value. */
    private Values below;
    private Values above;
    private RangesBuilder ranges;
    private long observations;
    private double squaredWeights;
    private long outside;
    private OwnLimits limits = OwnLimits.NONE;
    /** Null where no traits are read. */
    private final TraitReader.Known traits;
    /** Null where no covariate varies within groups; else it has the values. */
    private final RowKeeper.Kept rows;

    /** Kept exactly until too many differ. */
    private static final class Values {
        private SampleBuilder exact = new SampleBuilder();
        private Binning binned;

        void add(double value, double count, Binning.Rule rule) {
            if (binned != null) {
                binned.add(value, count);
                return;
            }
            exact.add(value, count);
            if (exact.distinctAtLeast() > rule.mostDistinct()) {
                startBinning(exact.build(), rule);
            }
        }

        private void startBinning(Sample sample, Binning.Rule rule) {
            exact = null;
            binned = rule.start().get();
            for (int i = 0; i < sample.distinct(); i++) {
                binned.add(sample.value(i), sample.count(i));
            }
        }

        Sample finish(Binning.Rule rule) {
            Sample sample = binned == null ? exact.build() : null;
            if (sample != null && sample.distinct() > rule.mostDistinct()) {
                startBinning(sample, rule);
            }
            sample = binned == null ? sample : binned.toSample();
            exact = null;
            binned = null;
            return sample;
        }
    }

    Tally(TraitReader.Known traits, RowKeeper.Kept rows) {
        this.rows = rows;
        this.traits = traits;
    }

    void add(double value, Censoring censoring, long count, double weight, Binning.Rule rule) {
        if (censoring != Censoring.NONE && below == null) {
            below = new Values();
            above = new Values();
        }
        Values side = censoring == Censoring.NONE ? exact : censoring == Censoring.BELOW ? below : above;
        side.add(value, count * weight, rule);
        observations += count;
        squaredWeights += count * weight * weight;
    }

    void add(Observation one, Binning.Rule rule) {
        if (one.censoring() != Censoring.WITHIN) {
            add(one.value(), one.censoring(), one.count(), one.weight(), rule);
            return;
        }
        ranges = ranges == null ? new RangesBuilder() : ranges;
        ranges.add(one.value(), one.upTo(), one.count() * one.weight());
        observations += one.count();
        squaredWeights += one.count() * one.weight() * one.weight();
    }

    RowKeeper.Kept rows() {
        return rows;
    }

    void countOutside(long count) {
        outside += count;
    }

    long outside() {
        return outside;
    }

    void noteLimits(double lower, double upper) {
        limits = limits.with(lower, upper);
    }

    OwnLimits limits() {
        return limits;
    }

    TraitReader.Known traits() {
        return traits;
    }

    /** Frees the tally's memory. */
    Sample finish(Binning.Rule rule, boolean weighted) {
        if (rows != null) {
            return rows.finish();
        }
        Sample sample = exact.finish(rule);
        if (below != null) {
            sample = sample.withCensored(below.finish(rule), above.finish(rule));
        }
        if (ranges != null) {
            sample = sample.withRanges(ranges.build());
            ranges = null;
        }
        return weighted ? sample.asSurveyWeights(squaredWeights, observations) : sample;
    }
}

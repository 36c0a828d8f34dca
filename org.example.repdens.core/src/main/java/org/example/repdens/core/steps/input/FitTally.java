package org.example.repdens.core.steps.input;

import org.example.repdens.core.data.Range;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.data.SampleBuilder;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.numeric.Bins;

/** One group's values for a fit, in bounded memory. Many are binned on the family's grid, which changes no result. */
public final class FitTally {
    private SampleBuilder exact = new SampleBuilder();
    private Bins bins;
    private long outside;

    /** Takes a value within the family's range. */
    public void add(double value, double count, DensityFamily family) {
        if (bins != null) {
            bins.add(family.range().toWorking(value), count);
            return;
        }
        exact.add(value, count);
        if (exact.distinctAtLeast() > family.grid().size()) {
            startBinning(exact.build(), family);
        }
    }

    private void startBinning(Sample sample, DensityFamily family) {
        bins = new Bins(family.grid()).add(family.range().toWorking(sample));
        exact = null;
    }

    public void countOutside(long count) {
        outside += count;
    }

    public long outside() {
        return outside;
    }

    /** Frees the tally's memory. */
    public Sample finish(DensityFamily family) {
        Range range = family.range();
        Sample sample = exact == null ? null : exact.build();
        if (sample != null && sample.distinct() > family.grid().size()) {
            startBinning(sample, family);
        }
        sample = bins == null ? sample : bins.toSample(range::toUser);
        exact = null;
        bins = null;
        return sample;
    }
}

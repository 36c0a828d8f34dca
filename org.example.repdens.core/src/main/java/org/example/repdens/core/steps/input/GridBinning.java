package org.example.repdens.core.steps.input;

import org.example.repdens.core.data.Range;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.numeric.Bins;

/** Bins values on a bounded family's grid. */
record GridBinning(Bins bins, Range range) implements Binning {
    @Override
    public void add(double value, double count) {
        bins.add(range.toWorking(value), count);
    }

    @Override
    public Sample toSample() {
        return bins.toSample(range::toUser);
    }
}

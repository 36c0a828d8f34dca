package org.example.repdens.core.steps.input;

import java.util.function.Supplier;

import org.example.repdens.core.data.Sample;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.numeric.Bins;

/** Holds any number of a group's values in fixed memory. */
interface Binning {
    void add(double value, double count);

    Sample toSample();

    /** A group is binned once more than {@code mostDistinct} of its values differ. */
    record Rule(int mostDistinct, Supplier<Binning> start) {
        static final Rule OWN_RANGE = new Rule(OwnRangeBinning.MOST_POINTS, OwnRangeBinning::new);

        /** For values within a bounded family's range. Binning them on its grid changes no result. */
        static Rule onGridOf(DensityFamily family) {
            return new Rule(family.grid().size(), () -> new GridBinning(new Bins(family.grid()), family.range()));
        }
    }
}

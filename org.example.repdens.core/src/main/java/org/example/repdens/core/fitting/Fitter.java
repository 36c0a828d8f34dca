package org.example.repdens.core.fitting;

import java.util.Comparator;

import org.example.repdens.core.InputException;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.data.Traits;

/** Fits one group after another with the same working memory. Mutable, so one per thread. */
public final class Fitter {
    /** Groups of like values weigh the same members, which then stay in the processor's cache. It changes no result. */
    public static final Comparator<Sample> QUICKEST_ORDER = Comparator
        .comparingDouble(sample -> sample.distinct() == 0 ? 0 : sample.value(sample.distinct() / 2));

    private final Engine engine;

    Fitter(Engine engine) {
        this.engine = engine;
    }

    /** The sample is in the user's unit; values beyond the family's bounds count as the nearest one. */
    public FittedDensity fit(Sample sample) {
        return fit(sample, Traits.NONE);
    }

    /** See {@link Fitting#fit(Sample, Traits)}. */
    public FittedDensity fit(Sample sample, Traits traits) {
        return engine.fit(sample, traits);
    }

    /**
     * For each distinct exact value of the sample, its log density when the group is fitted without one observation of
     * it, the choice of components included.
     */
    public double[] leaveOneOutLogDensities(Sample sample) {
        if (sample.size() < 2) {
            throw new InputException("Leaving one value out needs a group of at least two.");
        }
        return engine.leaveOneOut(sample);
    }
}

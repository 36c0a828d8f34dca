package org.example.repdens.core.fitting;

import org.example.repdens.core.data.Sample;
import org.example.repdens.core.data.Traits;

/** Fits groups in one kind of family. Mutable, so one per thread. */
interface Engine {
    FittedDensity fit(Sample sample, Traits traits);

    /** See {@link Fitter#leaveOneOutLogDensities(Sample)}. */
    double[] leaveOneOut(Sample sample);
}

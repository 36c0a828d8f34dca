package org.example.repdens.core.steps.fit;

import org.example.repdens.core.fitting.Interval;
import org.example.repdens.core.steps.compact.Distribution;

/** One result that is asked of each group. Immutable. */
interface Question {
    ResultColumn column();

    double estimate(GroupFit group);

    /** Asked only if the fit has intervals and the column has limits. */
    Interval interval(GroupFit group);

    /** Tells the marks on which parts of the distribution the estimate rests. */
    void mark(ResultMarks marks, double estimate);

    /** From the curve that is kept where the values are left out; NaN if that does not tell. */
    default double fromCurve(Distribution curve) {
        return Double.NaN;
    }
}

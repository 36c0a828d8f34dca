package org.example.repdens.core.steps.fit;

import java.util.Optional;

import org.example.repdens.core.fitting.Interval;
import org.example.repdens.core.steps.compact.Distribution;

/** One result that is asked of each group. Immutable. */
interface Question {
    ResultColumn column();

    /** Why this group cannot be asked, if so. */
    default Optional<String> obstacle(GroupFit group) {
        return Optional.empty();
    }

    double estimate(GroupFit group);

    /** Asked only if the fit has intervals and the column has limits. */
    Interval interval(GroupFit group);

    /** What the result may truly be: rising values, all as likely. */
    double[] possible(GroupFit group);

    /** Tells the marks on which parts of the distribution the estimate rests. */
    void mark(ResultMarks marks, GroupFit group, double estimate);

    /** From the curve that older formats kept in place of the values; NaN if that does not tell. */
    default double fromCurve(Distribution curve) {
        return Double.NaN;
    }
}

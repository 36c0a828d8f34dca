package org.example.repdens.core.steps.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

import org.example.repdens.core.check.FamilyDoubts;
import org.example.repdens.core.fitting.FittedDensity;
import org.example.repdens.core.fitting.Interval;
import org.example.repdens.core.fitting.Typicality;
import org.example.repdens.core.fitting.Uncertainty;

/**
 * The answers to all questions for one group.
 *
 * @param cells as in {@link SummaryTable#cells}
 * @param finite whether all that were asked for are
 */
record GroupSummary(GroupFit group, Optional<Typicality> typicality, double[] cells, boolean finite) {
    static GroupSummary of(GroupFit group, List<Question> questions) {
        double[] cells = new double[SummaryTable.PARTS * questions.size()];
        Arrays.fill(cells, Double.NaN);
        boolean finite = true;
        for (int i = 0, at = 0; i < questions.size(); i++, at += SummaryTable.PARTS) {
            Question question = questions.get(i);
            cells[at] = question.estimate(group);
            finite &= Double.isFinite(cells[at]);
            if (group.uncertainty().isPresent() && question.column().hasLimits()) {
                Interval interval = question.interval(group);
                cells[at + 1] = interval.lower();
                cells[at + 2] = interval.upper();
                finite &= Double.isFinite(interval.lower()) && Double.isFinite(interval.upper());
            }
        }
        return new GroupSummary(group, group.fit().typicality(), cells, finite);
    }

    FittedDensity fit() {
        return group.fit();
    }

    Optional<Uncertainty> uncertainty() {
        return group.uncertainty();
    }

    /** The reasons that hold for every number taken from the estimate. */
    Status cautions() {
        return Status.ofEstimate(fit(), group.sample(), typicality);
    }

    Status status(List<Question> questions, FamilyDoubts doubts) {
        Status status = cautions();
        ResultMarks marks = new ResultMarks(status, group, doubts);
        for (int i = 0; i < questions.size(); i++) {
            questions.get(i).mark(marks, cells[SummaryTable.PARTS * i]);
        }
        marks.finish();
        return finite ? status : status.add(Remark.NOT_FINITE, "results that are not finite were left empty");
    }
}

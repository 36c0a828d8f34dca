package org.example.repdens.core.steps.fit;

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
 * @param cells as in {@link SummaryTable#cells}, with those of the rank still empty
 * @param finite whether all that could be asked are
 */
record GroupSummary(GroupFit group, Optional<Typicality> typicality, double[] cells, boolean finite) {
    /** @param results how many the summary has */
    static GroupSummary of(GroupFit group, List<Question> questions, int results) {
        GroupSummary plain = withoutTypicality(group, questions, results);
        return new GroupSummary(group, group.fit().typicality(), plain.cells, plain.finite);
    }

    static GroupSummary withoutTypicality(GroupFit group, List<Question> questions, int results) {
        double[] cells = SummaryTable.emptyCells(results);
        boolean finite = true;
        for (int i = 0, at = 0; i < questions.size(); i++, at += SummaryTable.PARTS) {
            Question question = questions.get(i);
            if (question.obstacle(group).isPresent()) {
                continue;
            }
            cells[at] = question.estimate(group);
            finite &= Double.isFinite(cells[at]);
            if (group.level() > 0 && question.column().hasLimits()) {
                Interval interval = question.interval(group);
                cells[at + 1] = Math.min(cells[at], interval.lower());
                cells[at + 2] = Math.max(cells[at], interval.upper());
                finite &= Double.isFinite(cells[at + 1]) && Double.isFinite(cells[at + 2]);
            }
        }
        return new GroupSummary(group, Optional.empty(), cells, finite);
    }

    FittedDensity fit() {
        return group.fit();
    }

    Optional<Uncertainty> uncertainty() {
        return group.uncertainty();
    }

    double estimate(int result) {
        return cells[SummaryTable.PARTS * result];
    }

    /** The reasons that hold for every number taken from the estimate. */
    Status cautions() {
        return Status.ofEstimate(group.own(), group.sample(), typicality).withNotesBeyond(fit(), group.own());
    }

    Status status(List<Question> questions, FamilyDoubts doubts) {
        return marked(cautions(), questions, doubts);
    }

    /** Adds the reasons that touch only some results. */
    Status marked(Status status, List<Question> questions, FamilyDoubts doubts) {
        ResultMarks marks = new ResultMarks(status, group, doubts);
        for (int i = 0; i < questions.size(); i++) {
            Question question = questions.get(i);
            Optional<String> obstacle = question.obstacle(group);
            if (obstacle.isPresent()) {
                status.add(Remark.UNANSWERED, question.column().name() + " was left empty, as " + obstacle.get());
            } else {
                question.mark(marks, group, estimate(i));
            }
        }
        marks.finish();
        return finite ? status : status.add(Remark.NOT_FINITE, "results that are not finite were left empty");
    }
}

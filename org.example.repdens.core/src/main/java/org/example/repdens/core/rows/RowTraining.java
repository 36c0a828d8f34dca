package org.example.repdens.core.rows;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

import org.example.repdens.core.Monitor;
import org.example.repdens.core.covariates.Design;
import org.example.repdens.core.data.Rows;
import org.example.repdens.core.data.TimeColumn;
import org.example.repdens.core.numeric.Parallel;

/** Learns a {@link RowModel}: chooses the rows, the scale and the groups' own slopes. */
public final class RowTraining {
    /** So many rows tell the effects far better than a group's level is known. */
    private static final int MOST_ROWS = 30_000;
    /** Where there are more, groups are left out before any has fewer than these. */
    private static final int LEAST_IN_GROUP = 15;
    private static final int ROUNDS_TO_CHOOSE = 4;
    private static final int ROUNDS = 6;
    private static final int ROUNDS_WITH_TIME = 10;

    private RowTraining() {
    }

    /**
     * What was learnt.
     *
     * @param model empty if no covariate is of use, and no row has a time
     */
    public record Result(Optional<RowModel> model, List<String> warnings) { }

    /** The groups come largest first. It chooses among the axes, which share their recording. */
    public static Result learn(List<Rows> groups, List<String> names, Optional<TimeColumn> time,
        List<WorkingScale> axes, Monitor monitor) {
        List<Rows> chosen = chosen(groups);
        Design design = Design.ofRows(chosen.stream().flatMap(rows -> IntStream.range(0, rows.size())
            .mapToObj(rows::traits)).toList(), names);
        if (design.isEmpty() && chosen.stream().flatMapToDouble(rows -> Arrays.stream(Timing.times(rows, time)))
            .allMatch(Double::isNaN)) {
            return new Result(Optional.empty(), design.warnings());
        }
        monitor.report(0, "Learning the covariates of the rows");
        Backfit best = Collections.max(Parallel.map(axes.size(), monitor, i -> {
            Backfit backfit = new Backfit(design, chosen, axes.get(i), time);
            backfit.advance(ROUNDS_TO_CHOOSE, monitor);
            return Map.entry(backfit, backfit.logEvidence());
        }), Map.Entry.comparingByValue()).getKey();
        best.drifts().learnAll();
        best.advance(best.drifts().isTimed() ? ROUNDS_WITH_TIME : ROUNDS, monitor);
        for (int slopes = 0; slopes < RowModel.MOST_SLOPES && best.addSlope(); slopes++) {
            best.advance(ROUNDS, monitor);
        }
        return new Result(Optional.of(best.model(new PileFit(design, chosen, best.axis(), best.drifts(), monitor))),
            design.warnings());
    }

    private static List<Rows> chosen(List<Rows> groups) {
        int most = groups.stream().mapToInt(Rows::size).max().orElseThrow();
        while (most > LEAST_IN_GROUP && count(groups, most) > MOST_ROWS) {
            most = most * 9 / 10;
        }
        int each = most;
        int count = (int) Math.min(groups.size(), Math.ceil((double) groups.size() * MOST_ROWS / count(groups, each)));
        return IntStream.range(0, count)
            .mapToObj(i -> groups.get((int) ((i + 0.5) * groups.size() / count)).thinned(each)).toList();
    }

    private static long count(List<Rows> groups, int most) {
        return groups.stream().mapToLong(rows -> Math.min(most, rows.size())).sum();
    }
}

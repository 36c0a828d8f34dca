package org.example.repdens.core.steps.fit;

import java.util.List;

import org.example.repdens.core.Monitor;
import org.example.repdens.core.numeric.Parallel;
import org.example.repdens.core.steps.compact.Distribution;
import org.example.repdens.core.steps.input.FitReader;

/** Works out the summary of fitted densities that were stored or made without one. It gives no ranks. */
final class RestoredSummary {
    private static final int GROUPS_PER_TASK = 128;

    private final FittedDensities densities;
    private final List<Question> questions;
    private final int results;
    private final GroupFitter fitter;

    private RestoredSummary(FittedDensities densities) {
        this.densities = densities;
        questions = densities.options().questions().list();
        results = densities.options().questions().columns().size();
        fitter = densities.newFitter();
    }

    static SummaryTable of(FittedDensities densities, Monitor monitor) {
        List<FittedGroup> groups = densities.groups();
        SummaryTable table = new SummaryTable(densities.options().questions().columns(), groups.size());
        Parallel.stream(groups.size(), GROUPS_PER_TASK, monitor,
            (from, to) -> groups.subList(from, to).stream().map(new RestoredSummary(densities)::row).toList(),
            rows -> rows.forEach(row -> table.add(row.key(), row.n(), row.status(), row.cells())));
        return table;
    }

    private SummaryTable.Row row(FittedGroup group) {
        double[] cells = SummaryTable.emptyCells(results);
        if (!densities.hasValues()) {
            fromOutline(group, cells);
            return new SummaryTable.Row(group.key(), group.size(), group.status(), cells);
        }
        GroupFitter.Outcome again = fitter.summarise(new FitReader.Input<>(List.of(), group.key(), group.sample(),
            group.traits(), 0, group.limits()));
        return new SummaryTable.Row(group.key(), group.size(),
            group.status().isEmpty() || again.summary().isEmpty() ? again.status().text() : group.status(),
            again.summary().map(GroupSummary::cells).orElse(cells));
    }

    /** An outline of those formats has the limits of all results but the moments. */
    private void fromOutline(FittedGroup group, double[] cells) {
        Distribution curve = densities.distribution(group);
        double[] limits = group.outline().orElseThrow().limits();
        for (int i = Moment.values().length, kept = 0; i < questions.size(); i++, kept += 2) {
            cells[SummaryTable.PARTS * i] = questions.get(i).fromCurve(curve);
            if (kept < limits.length) {
                System.arraycopy(limits, kept, cells, SummaryTable.PARTS * i + 1, 2);
            }
        }
    }
}

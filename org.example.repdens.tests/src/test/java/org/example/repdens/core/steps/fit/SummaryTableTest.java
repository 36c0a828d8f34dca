package org.example.repdens.core.steps.fit;

import static org.junit.Assert.assertEquals;

import java.util.List;
import java.util.stream.IntStream;

import org.example.repdens.core.data.Tail;
import org.example.repdens.core.steps.Fitted;
import org.example.repdens.core.steps.Rivers;
import org.example.repdens.core.testing.MemoryTable;
import org.example.repdens.core.testing.Written;
import org.junit.Test;

/** The results that fitted densities keep of every group. */
public class SummaryTableTest {
    private static final FitOptions OPTIONS = FitOptions.defaults().withReturnPeriods(List.of(10.0))
        .withThresholds(List.of(1.5)).withTail(Tail.LOWER);

    private static Fitted fitted(FitOptions options) {
        MemoryTable table = Rivers.add(Rivers.add(Rivers.table(), "a", null, 8, 11, 14), "c", null, -1, 5, 7);
        return Rivers.fit(Rivers.PLAIN, table.add("b", null, null), options);
    }

    @Test
    public void itHasTheSummarysRowsAlsoWithoutAnEstimateOrTheValues() {
        Fitted fitted = fitted(OPTIONS.withValuesKept(false));
        SummaryTable table = fitted.densities().summary();
        assertEquals(List.of("a 3 true 0", "b 0 false -1", "c 3 false 1"), IntStream.range(0, table.size())
            .mapToObj(row -> table.key(row).label() + " " + table.n(row) + " " + table.isOk(row) + " "
                + table.groupAt(row)).toList());
        assertEquals(2, table.rowOf(1));
        for (String name : List.of("q0.9", "low10", "above1.5")) {
            int at = table.indexOf(name);
            for (int row = 0; row < 3; row += 2) {
                Written summary = fitted.summary();
                assertEquals(name, List.of(summary.column(name).get(row), summary.column(name + "_lower").get(row),
                    summary.column(name + "_upper").get(row)),
                    List.of(table.estimate(row, at), table.lower(row, at), table.upper(row, at)));
            }
        }
        assertEquals(List.of("mean", "standard deviation", "10% level", "median", "90% level", "1-in-10 low",
            "chance above 1.5"), table.results().stream().map(ResultColumn::label).toList());
    }

    @Test
    public void aLowLevelIsTheQuantileOfOneInSoMany() {
        Written summary = fitted(OPTIONS).summary();
        for (String end : List.of("", "_lower", "_upper")) {
            assertEquals(summary.column("q0.1" + end), summary.column("low10" + end));
        }
    }
}

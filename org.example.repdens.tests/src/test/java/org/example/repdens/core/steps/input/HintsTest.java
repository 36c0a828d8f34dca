package org.example.repdens.core.steps.input;

import static org.example.repdens.core.testing.Checks.assertBelow;
import static org.example.repdens.core.testing.Checks.assertWarned;
import static org.junit.Assert.assertFalse;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.example.repdens.core.Monitor;
import org.example.repdens.core.testing.MemoryTable;
import org.example.repdens.core.text.Words;
import org.example.repdens.core.training.Training;
import org.junit.Test;

/** Warnings about values and names that are used as they are, and silence about ordinary ones. */
public class HintsTest {
    private final Random random = new Random(3);

    /** Thirty sites with forty skewed values each, from about 5 to 300. */
    private MemoryTable rain(DoubleUnaryOperator recorded) {
        MemoryTable table = MemoryTable.sites();
        for (int site = 0; site < 30; site++) {
            table.addGroup("s" + site, DoubleStream.generate(() -> 50 * Math.exp(0.7 * random.nextGaussian()))
                .limit(40).map(recorded).toArray());
        }
        return table;
    }

    private static List<String> warnings(MemoryTable table) {
        return GroupedTable.read(table, InputColumns.find(ColumnChoice.guessed(), table.columns()), Training.defaults(),
            Monitor.SILENT).warnings();
    }

    @Test
    public void ordinaryValuesGetNoHint() {
        for (DoubleUnaryOperator recorded : List.<DoubleUnaryOperator>of(x -> x, Math::rint, x -> Math.rint(x / 40),
            x -> Math.ceil(x * x / 4000), x -> Math.rint(x) - 120, x -> Math.max(0, x - 60), x -> x > 40 ? 1 : 0,
            x -> Math.min(5, Math.ceil(x / 10)))) {
            assertBelow("tables with a hint", 2,
                IntStream.range(0, 20).filter(table -> !warnings(rain(recorded)).isEmpty()).count());
        }
    }

    @Test
    public void aPileAtEitherEndMayBeCensored() {
        assertWarned(warnings(rain(x -> Math.min(150, Math.rint(x)))), "150", "largest", "censored", ">");
        assertWarned(warnings(rain(x -> x < 20 ? 10 : x)), "10", "smallest", "censored", "<");
    }

    @Test
    public void codesNearTheValuesAreNamedAndKept() {
        for (double code : new double[] {-99, -1, 99.9}) {
            assertWarned(warnings(rain(x -> random.nextInt(30) == 0 ? code : x)), Words.exact(code), "code", "kept");
        }
    }

    @Test
    public void aValueThatIsConstantWithinGroupsIsPointedOut() {
        MemoryTable table = MemoryTable.sites();
        IntStream.range(0, 60).forEach(row -> table.add("s" + row % 6, 47.1 + row % 6));
        assertWarned(warnings(table), "\"depth\" is constant within each group");
    }

    @Test
    public void groupsOfOneRowArePointedOut() {
        MemoryTable table = MemoryTable.sites();
        IntStream.range(0, 60).forEach(row -> table.add("r" + row, random.nextGaussian()));
        assertWarned(warnings(table), "\"site\"", "rows and not groups");
    }

    @Test
    public void namesThatDifferInCaseOrSpacingStayApart() {
        MemoryTable table = MemoryTable.sites();
        // "a~" and "b_" have the same hash.
        Stream.of("Oak Hill", "oak\u00a0hill", "OakHill ", "Köln", "KO\u0308LN", "a~", "b_", "Elm")
            .forEach(name -> table.add(name, 1.0));
        List<String> warnings = warnings(table);
        assertWarned(warnings, "case or spacing", "Oak Hill", "oak\u00a0hill", "OakHill ", "Köln");
        assertFalse(warnings.toString(), warnings.toString().contains("Elm") || warnings.toString().contains("b_"));
    }
}

package org.example.repdens.core.check;

import static org.example.repdens.core.check.Worlds.DEFAULTS;
import static org.example.repdens.core.check.Worlds.NORMAL;
import static org.example.repdens.core.check.Worlds.NORMALS;
import static org.example.repdens.core.testing.Checks.assertBelow;
import static org.example.repdens.core.testing.Checks.assertWarned;
import static org.junit.Assert.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;

import org.example.repdens.core.Monitor;
import org.example.repdens.core.data.Observation;
import org.example.repdens.core.steps.Rivers;
import org.example.repdens.core.steps.fit.FitOptions;
import org.example.repdens.core.steps.input.GroupedTable;
import org.example.repdens.core.steps.train.TrainStep;
import org.example.repdens.core.steps.train.Trained;
import org.example.repdens.core.table.Column;
import org.example.repdens.core.testing.MemoryTable;
import org.example.repdens.core.testing.Written;
import org.example.repdens.core.training.Training;
import org.junit.Test;

/** Faults of a table are named, and following the advice ends the warning and mends the numbers. */
public class InputAdviceTest {
    private static final MemoryTable GROUP = Tables.exact(Map.of("a", Worlds.evenNormal(30, 50, 2)));

    private final Random random = new Random(1);

    private static GroupedTable<Object> read(Training training, MemoryTable table) {
        return GroupedTable.read(table, Tables.trainStep(training, table).columns(), training, Monitor.SILENT);
    }

    private static List<String> hints(MemoryTable table) {
        return read(DEFAULTS, table).warnings();
    }

    /** Training has nothing to say, and finds both far tails of an ordinary group. */
    private static void assertMended(Training training, MemoryTable table) {
        Trained<Object> trained = Tables.train(training, table);
        assertEquals(List.of(), trained.warnings().stream().filter(said -> !said.startsWith("Left out")).toList());
        Written summary = Tables.fit(trained.family(), GROUP, FitOptions.defaults().withQuantiles(List.of(0.02, 0.98)))
            .summary();
        double reach = 2 * NORMAL.inverseCumulativeProbability(0.98);
        assertEquals(50 - reach, summary.numbers("q0.02")[0], 0.5);
        assertEquals(50 + reach, summary.numbers("q0.98")[0], 0.5);
    }

    @Test
    public void correctSlippedDecimalPoints() {
        for (double factor : new double[] {10, 1000, 0.01}) {
            Map<String, double[]> slipped = Worlds.mapped(NORMALS, y -> random.nextDouble() < 0.02 ? y * factor : y);
            long slips = slipped.values().stream().flatMapToDouble(Arrays::stream).filter(y -> y < 5 || y > 100)
                .count();
            assertWarned(hints(Tables.exact(slipped)), "Kept " + slips + " values",
                factor < 1 ? "100 times smaller" : (int) factor + " times larger", "decimal point");
        }
        assertMended(DEFAULTS, Tables.exact(NORMALS));
    }

    @Test
    public void aLongTailATimeoutAndRatingsAreNeitherSlipsNorJoins() {
        for (Map<String, double[]> groups : List.of(
            Tables.draw(200, 50, 1, source -> () -> Math.exp(source.nextGaussian(0, 1.5))),
            Worlds.mapped(NORMALS, y -> random.nextDouble() < 0.03 ? 500 : y),
            Tables.draw(300, 200, 2, source -> () -> source.nextInt(1, 6)))) {
            assertEquals(List.of(), hints(Tables.exact(groups)).stream()
                .filter(hint -> hint.contains("decimal point") || hint.contains("join")).toList());
        }
    }

    @Test
    public void useEachRowOfAJoinOnce() {
        MemoryTable tripled = Tables.of(Tables.observed(NORMALS, y -> Observation.of(y).withCount(3)));
        assertWarned(hints(tripled), "40 groups", "\"g0\" has each 3 times", "use each row once");
        MemoryTable once = Tables.exact(NORMALS);
        Trained<Object> trained = Tables.train(DEFAULTS, once);
        assertWarned(Tables.fit(trained.family(), tripled, FitOptions.defaults()).warnings(), "use each row once");
        Written summary = Tables.fit(trained.family(), once, FitOptions.defaults()).summary();
        // The standard error of a mean of 60 is 2 / √60.
        assertEquals(2 * 1.645 * 2 / Math.sqrt(60),
            summary.numbers("q0.5_upper")[0] - summary.numbers("q0.5_lower")[0], 0.15);
    }

    @Test
    public void listACode() {
        Map<String, double[]> groups = Worlds.mapped(NORMALS, y -> random.nextDouble() < 0.05 ? 99 : y);
        // With real values beyond it, the code is not stray.
        groups.put("high", Worlds.evenNormal(60, 105, 2));
        MemoryTable table = Tables.exact(groups);
        assertWarned(hints(table), "99", "codes for missing");
        assertMended(DEFAULTS.withMissingCodes(List.of(99.0)), table);
    }

    @Test
    public void markAPileAtALimitAsCensored() {
        assertWarned(hints(Tables.exact(Worlds.mapped(NORMALS, y -> Math.min(54.5, y)))), "54.5", ">limit");
        assertMended(DEFAULTS, Tables.of(Tables.observed(NORMALS,
            y -> y > 54.5 ? Observation.above(54.5) : Observation.of(y))));
    }

    @Test
    public void setABoundToKeepAValueThatIsReal() {
        MemoryTable table = Tables.exact(NORMALS).add("g0", "5000");
        assertWarned(hints(table), "stray", "set a lower or upper bound");
        assertEquals(5000, read(DEFAULTS.withUpper(1e6), table).groups().get(0).sample().max(), 0);
        Trained<Object> kept = Tables.train(DEFAULTS.withUpper(1e6), table);
        assertEquals("the others lose nothing", 50 + 2 * NORMAL.inverseCumulativeProbability(0.9),
            Tables.fit(kept.family(), GROUP, FitOptions.defaults()).summary().numbers("q0.9")[0], 0.4);
    }

    @Test
    public void correctATypoThatLiesAmongOtherGroupsValues() {
        Map<String, double[]> groups = Worlds.mapped(NORMALS, y -> y);
        groups.put("high", Worlds.evenNormal(60, 500, 20));
        double right = groups.get("g0")[0];
        groups.get("g0")[0] = 10 * right;
        assertWarned(hints(Tables.exact(groups)), "\"g0\"", "Correct any that is a typo");
        groups.get("g0")[0] = right;
        assertEquals(List.of(), hints(Tables.exact(groups)));
    }

    @Test
    public void spellNamesAlikeAndDropMarksOfThousands() {
        MemoryTable faulty = Rivers.add(Rivers.add(Rivers.table(), "Elm", null, "1,200"), "elm", null, "1,300");
        assertWarned(hints(faulty), "spell them alike");
        assertWarned(hints(faulty), "thousands, remove it");
        GroupedTable<Object> mended = read(DEFAULTS, Rivers.add(Rivers.table(), "Elm", null, "1200", "1300"));
        assertEquals(List.of(), mended.warnings());
        assertEquals(1250, mended.groups().get(0).sample().mean(), 0);
    }

    @Test
    public void writeTheLimitOfACensoredValue() {
        Training training = DEFAULTS;
        MemoryTable without = new MemoryTable(Column.text("site"), Column.text("depth"), Column.text("sign"));
        NORMALS.forEach((name, values) -> Arrays.stream(values)
            .forEach(y -> without.add(name, y < 48 ? null : Double.toString(y), y < 48 ? "<" : null)));
        Trained<Object> biased = TrainStep.prepare(training, Rivers.columns().withCensoring("sign"), without.columns())
            .run(without, Monitor.SILENT);
        assertWarned(biased.warnings(), "write the limit as the value");
        assertBelow("too high without the low values", biased.family().density().quantile(0.5), 50.2);
        assertEquals(50, Tables.train(training, Tables.of(Tables.observed(NORMALS,
            y -> y < 48 ? Observation.below(48) : Observation.of(y)))).family().density().quantile(0.5), 0.2);
    }

    @Test
    public void emptyACovariatesCode() {
        Training training = DEFAULTS.withCovariates(List.of("area"));
        assertWarned(read(training, withAreas(-999.0)).warnings(), "-999", "empty those");
        GroupedTable<Object> emptied = read(training, withAreas(null));
        assertEquals(List.of(), emptied.warnings());
        assertEquals(Map.of(), emptied.groups().get(0).traits().numbers());
    }

    private static MemoryTable withAreas(Double unknown) {
        MemoryTable table = Rivers.table();
        for (int site = 0; site < 30; site++) {
            Rivers.add(table, "s" + site, site % 10 == 0 ? unknown : Double.valueOf(10 + site), site, site + 0.5);
        }
        return table;
    }
}

package org.example.repdens.workflows;

import static org.example.repdens.workflows.TableSource.row;
import static org.example.repdens.workflows.TableSource.usual;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.IntStream;

import org.junit.Test;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.node.KNIMEConstants;

/** Awkward and bad tables get a right answer, or a message that names the cause. */
public final class AwkwardInputTest extends InNewFlow {
    private static final Map<String, ?> QUICK = Map.of("method", "KDE", "grid", 128, "maxComponents", 4);

    private FlowNode training(TableSource table) throws Exception {
        return flow.add(Flow.TRAINING, flow.table(table));
    }

    /** In a family of the usual groups. */
    private FlowNode fit(TableSource table) throws Exception {
        return flow.add(Flow.FIT, training(TableSource.of(usual())).set(QUICK).out(0), flow.table(table));
    }

    @Test
    public void missingValuesAndGroupsAreSkippedAndCounted() throws Exception {
        FlowNode.Output table = flow.table(TableSource.of(usual(row("g1", null), row("g1", Double.NaN),
            row("void", Double.POSITIVE_INFINITY), row(null, 50.0))));
        AllNodes nodes = AllNodes.on(flow, table);
        nodes.evaluation().set(Map.of("sensitivity", false, "grid", 64));
        flow.run();
        List.of(nodes.training(), nodes.fit(), nodes.evaluation()).forEach(node -> node.assertSays(
            "Skipped 1 row without a group", "Skipped 3 rows", "\"value\"", "row \"Row1200\" (group \"g1\")"));
        Rows summary = nodes.fit().out(0).rows();
        assertEquals("40", summary.text("g1", "n"));
        assertEquals("", summary.text("void", "mean"));
        assertEquals("no usable value", summary.text("void", "status"));
        nodes.predictor().assertSays("No result for 4 rows");
        assertEquals(1204, nodes.predictor().out(0).rows().cells().size());
    }

    @Test
    public void oneValueAndConstantGroupsGetFiniteAnswers() throws Exception {
        FlowNode fit = fit(TableSource.of(List.of(row("one", 52.0), row("same", 47.0), row("same", 47.0),
            row("same", 47.0))));
        for (String method : List.of("MAP", "BLUP", "MLE")) {
            Rows summary = fit.set(Map.of("method", method)).run().out(0).rows();
            assertTrue(summary.number("one", "mean") > summary.number("same", "mean"));
            assertTrue(summary.number("same", "sd") > 0 && Double.isFinite(summary.number("one", "q0.9_upper")));
        }
    }

    @Test
    public void valuesOutsideTheRangeAreMovedSkippedOrRefused() throws Exception {
        FlowNode fit = fit(TableSource.of(List.of(row("a", 50.0), row("a", 900.0))))
            .set(Map.of("technicalColumns", true)).run().assertSays("Moved 1 value");
        Rows summary = fit.out(0).rows();
        assertEquals(List.of(List.of("2", "1")), summary.select("n", "n_outside").cells());
        assertTrue(summary.text("a", "status").contains("outside the range"));
        assertEquals("1", fit.set(Map.of("outside", "SKIP")).run().out(0).rows().text("a", "n"));
        fit.set(Map.of("outside", "FAIL")).assertFails("900", "\"value\"", "row \"Row1\"", "group \"a\"");
    }

    @Test
    public void aNegativeValueOnTheLogScaleIsAnError() throws Exception {
        training(TableSource.of(usual(row("g3", -1.0)))).set(Map.of("scale", "LOG"))
            .assertFails("log scale", "row \"Row1200\"", "group \"g3\"");
    }

    @Test
    public void aStrayValueIsNamedAndDoesNotStretchTheRange() throws Exception {
        FlowNode training = training(TableSource.of(usual(row("g3", 9999.0)))).run().assertSays("9999", "Row1200");
        assertTrue(training.out(2).rows().column("x").stream().allMatch(x -> Double.parseDouble(x) < 100));
    }

    @Test
    public void tooLittleToLearnFromIsAnError() throws Exception {
        training(TableSource.of(List.of())).assertFails("empty");
        flow.add(Flow.EVALUATION, flow.table(TableSource.of(List.of()))).assertFails("empty");
        training(TableSource.normal(1, 100)).assertFails("group");
        training(new TableSource(TableSource.VALUES, 400, i -> List.of("g" + i / 40, (double) (i % 40))))
            .assertFails("differ");
    }

    @Test
    public void unusableColumnsAreRefusedBeforeExecution() throws Exception {
        training(TableSource.of(TableSource.spec(List.of("a", "b"), StringCell.TYPE, StringCell.TYPE), List.of()))
            .assertRefuses("no numeric column");
        // A text may be "<0.05", so only the domain of an executed table shows that these are not.
        FlowNode training = flow.add(Flow.TRAINING, flow.table(TableSource.of(usual())).node().run().out(0));
        training.set(Map.of("groups", List.of("value"), "value", "group"))
            .assertRefuses("\"group\"", "does not hold numbers");
        training(TableSource.of(TableSource.spec(List.of("a", "b"), StringCell.TYPE, BooleanCell.TYPE), List.of()))
            .set(Map.of("value", "b")).assertRefuses("\"b\"", "does not hold numbers");
        training.set(Map.of("groups", List.of("gone"), "value", "value")).assertRefuses("\"gone\"", "not in the table");
        training.set(Map.of("groups", List.of("value"))).assertRefuses("chosen twice");
        fit(TableSource.of(usual())).set(Map.of("components", "FIXED", "componentCount", 5))
            .assertRefuses("5 components", "at most 4");
    }

    @Test
    public void countsEqualRepeatedRowsAndBadOnesAreNamed() throws Exception {
        DataTableSpec counted = TableSource.spec(List.of("group", "value", "k"), StringCell.TYPE, DoubleCell.TYPE,
            IntCell.TYPE);
        fit(TableSource.of(counted, List.of(row("a", 50.0, 2), row("a", 55.0, 1)))).set(Map.of("count", "k")).run()
            .out(0).rows().assertMatches(fit(TableSource.of(List.of(row("a", 50.0), row("a", 55.0), row("a", 50.0))))
                .run().out(0).rows());
        fit(TableSource.of(counted, List.of(row("a", 50.0, -1)))).set(Map.of("count", "k"))
            .assertFails("\"k\"", "-1", "row \"Row0\"");
    }

    @Test
    public void groupNamesAreKeptExactly() throws Exception {
        List<String> names = List.of("007", "7", "7.0", " a", "a", "A", "=1+1", "</script><b>", "Zürich 東京", "?");
        FlowNode fit = fit(TableSource.of(names.stream().<List<?>>map(name -> row(name, 50.0)).toList())).run();
        assertEquals(new TreeSet<>(names), new TreeSet<>(fit.out(0).rows().column("group")));
    }

    @Test
    public void groupColumnsKeepNamesAndTypesEvenThoseOfResults() throws Exception {
        DataTableSpec spec = TableSource.spec(List.of("n", "status", "value"), IntCell.TYPE, BooleanCell.TYPE,
            DoubleCell.TYPE);
        List<List<?>> usual = usual();
        AllNodes nodes = AllNodes.on(flow, flow.table(new TableSource(spec, usual.size(),
            i -> List.of((int) i / 80, i / 40 % 2 == 0, usual.get((int) i).get(1)))));
        nodes.training().set(Map.of("groups", List.of("n", "status"), "method", "KDE"));
        nodes.evaluation().set(Map.of("groups", List.of("n", "status"), "sensitivity", false, "grid", 64));
        flow.run();
        for (FlowNode.Output output : List.of(nodes.training().out(3), nodes.fit().out(0), nodes.fit().out(1),
            nodes.predictor().out(0), nodes.evaluation().out(1))) {
            DataTableSpec result = (DataTableSpec) output.spec();
            assertTrue(spec.getColumnSpec(0).equalStructure(result.getColumnSpec(0)));
            assertTrue(spec.getColumnSpec(1).equalStructure(result.getColumnSpec(1)));
        }
        assertEquals(Collections.nCopies(30, "40"), nodes.fit().out(0).rows().column("n (#1)"));
    }

    @Test
    public void predictorKnowsANumberedGroupInAnyTypeAndMarksNewOnes() throws Exception {
        FlowNode fit = fit(TableSource.of(TableSource.spec(List.of("group", "value"), IntCell.TYPE, DoubleCell.TYPE),
            List.of(row(70, 50.0))));
        FlowNode predictor = flow.add(Flow.PREDICTOR, fit.out(2), flow.table(TableSource.of(TableSource.spec(
            List.of("group", "value"), DoubleCell.TYPE, IntCell.TYPE), List.of(row(70.0, 55), row(8.0, 55))))).run();
        assertEquals("ok", predictor.out(0).rows().text("70.0", "status"));
        assertTrue(predictor.out(0).rows().text("8.0", "status").startsWith("new group"));
        predictor.assertSays("population's density for 1 row");
        assertEquals(List.of(), flow.add(Flow.PREDICTOR, fit.out(2), flow.table(TableSource.of(List.of()))).run()
            .out(0).rows().cells());
    }

    private Rows summaryOf(List<List<?>> rows) throws Exception {
        FlowNode.Output table = flow.table(TableSource.of(rows));
        return flow.add(Flow.FIT, flow.add(Flow.TRAINING, table).out(0), table)
            .set(Map.of("curves", false)).run().out(0).rows();
    }

    @Test
    public void unitOrderLocaleAndThreadsMakeNoDifference() throws Exception {
        Rows expected = summaryOf(usual());
        List<List<?>> shuffled = new ArrayList<>(usual());
        Collections.shuffle(shuffled, new Random(1));
        Locale locale = Locale.getDefault();
        int threads = KNIMEConstants.GLOBAL_THREAD_POOL.getMaxThreads();
        try {
            Locale.setDefault(Locale.forLanguageTag("tr-TR"));
            KNIMEConstants.GLOBAL_THREAD_POOL.setMaxThreads(1);
            summaryOf(shuffled).assertMatches(expected);
        } finally {
            Locale.setDefault(locale);
            KNIMEConstants.GLOBAL_THREAD_POOL.setMaxThreads(threads);
        }
        Rows converted = summaryOf(usual().stream()
            .<List<?>>map(row -> row(row.get(0), 1000 * (Double) row.get(1) + 7)).toList());
        assertEquals(expected.number("g5", "q0.9"), (converted.number("g5", "q0.9") - 7) / 1000, 1e-3);
    }

    @Test
    public void tooManyCurvesAreRefusedWithTheRemedy() throws Exception {
        flow.add(Flow.FIT, training(TableSource.of(usual())).set(Map.of("method", "KDE", "grid", 2048)).out(0),
            flow.table(TableSource.normal(25_000, 1))).assertFails("limit", "Switch the curves off");
    }

    @Test
    public void givenDensitiesAndLogsplinesEqualTheCommandLine() throws Exception {
        Path given = TableSource.write("given.csv", "group,height,x", IntStream.range(0, 8 * 21).<List<?>>mapToObj(
            i -> List.of("g" + i / 21, Math.exp(-Math.pow(i % 21 - 6 - i / 21, 2) / 50), i % 21)).toList());
        Path values = TableSource.write("values.csv", "group,value", usual());
        CommandLine cli = CommandLine.with(given, values);
        flow.add(Flow.TRAINING, flow.csv(given)).set(Map.of("method", "GIVEN", "value", "x", "density", "height")).run()
            .out(2).rows().assertMatches(
                cli.run("train given.csv --by given --value x --density height -o a --tables .").rows("functions.csv"));
        flow.add(Flow.TRAINING, flow.csv(values)).set(Map.of("method", "LOGSPLINE")).run().out(2).rows()
            .assertMatches(cli.run("train values.csv --by logspline -o b --tables .").rows("functions.csv"));
    }
}

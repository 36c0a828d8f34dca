package org.example.repdens.workflows;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.junit.Test;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.node.NodeSettings;

import com.fasterxml.jackson.databind.node.ObjectNode;

/** No node works on the wrong column in silence. */
public final class ColumnsTest extends InNewFlow {
    private static final DataTableSpec TWO_MEASURES = TableSource.spec(List.of("station", "snow", "rain"),
        StringCell.TYPE, DoubleCell.TYPE, DoubleCell.TYPE);

    private FlowNode.Output table(DataTableSpec spec, LongFunction<List<?>> rows) throws InterruptedException {
        return flow.table(new TableSource(spec, 1200, rows)).node().run().out(0);
    }

    private static double measure(long row) {
        return 50 + row / 40 + 5 * new SplittableRandom(row).nextGaussian();
    }

    private AllNodes onTwoMeasures() throws Exception {
        return AllNodes.on(flow, table(TWO_MEASURES, i -> List.of("s" + i / 40, 1000 + measure(i), measure(i))));
    }

    private void assertGuesses(FlowNode.Output table, String group, String value) throws Exception {
        for (String factory : List.of(Flow.TRAINING, Flow.EVALUATION)) {
            ObjectNode values = new Dialog(flow.add(factory, table)).values();
            assertEquals(group + " " + value, values.at("/groups/0").asText() + " " + values.get("value").asText());
        }
    }

    @Test
    public void aCoordinateIsNotTheValueNorAYearTheGroup() throws Exception {
        assertGuesses(table(TableSource.spec(List.of("station", "latitude", "rain"), StringCell.TYPE, DoubleCell.TYPE,
            DoubleCell.TYPE), i -> List.of("s" + i / 40, 45.5 + i / 40, measure(i))), "station", "rain");
        assertGuesses(table(TableSource.spec(List.of("year", "station_id", "rain"), IntCell.TYPE, IntCell.TYPE,
            DoubleCell.TYPE), i -> List.of(1980 + (int) i % 40, (int) i / 40, measure(i))), "station_id", "rain");
    }

    @Test
    public void afterUnpivotJoinerAndGroupByTheGuessIsAPersons() throws Exception {
        FlowNode unpivot = flow.add("org.knime.base.node.preproc.unpivot2.Unpivot2NodeFactory",
            table(TableSource.spec(List.of("a", "b"), DoubleCell.TYPE, DoubleCell.TYPE),
                i -> List.of(measure(i), measure(i + 1))));
        assertGuesses(unpivot.set(Map.of()).run().out(0), "ColumnNames", "ColumnValues");
        assertGuesses(table(TableSource.spec(List.of("site", "area_km2", "flow"), StringCell.TYPE, DoubleCell.TYPE,
            DoubleCell.TYPE), i -> List.of("s" + i / 40, 45.5 + i / 40, measure(i))), "site", "flow");
        FlowNode.Output grouped = table(TableSource.spec(List.of("site", "Max*(flow)", "Count*(flow)"), StringCell.TYPE,
            DoubleCell.TYPE, IntCell.TYPE), i -> List.of("s" + i / 40, measure(i), 360 + (int) i % 6));
        assertGuesses(grouped, "site", "Max*(flow)");
        assertEquals("", flow.add(Flow.FIT, flow.add(Flow.TRAINING, grouped).out(0), grouped).message());
    }

    @Test
    public void theListsOfAWideTableCanBeSearchedWithoutAReset() throws Exception {
        List<String> names = Stream.concat(Stream.of("station", "value"),
            IntStream.range(0, 30).mapToObj(i -> "Fact" + i)).toList();
        FlowNode training = flow.add(Flow.TRAINING, table(TableSource.spec(names, names.stream()
            .map(name -> name.equals("station") ? StringCell.TYPE : DoubleCell.TYPE).toArray(DataType[]::new)),
            i -> names.stream().map(name -> name.equals("station") ? "s" + i / 40 : measure(i)).toList()))
            .set(Map.of()).run();
        Dialog dialog = new Dialog(training);
        assertTrue(dialog.shown(false).containsAll(List.of("groupSearch", "covariateSearch")));
        assertEquals(names, dialog.choices("groups"));
        assertEquals(List.of("station", "Fact17"), dialog.change("groupSearch", "fact17").choices("groups"));
        assertEquals(List.of("Fact29"), dialog.change("covariateSearch", "29").choices("covariates"));
        assertEquals("", dialog.apply());
        training.assertExecuted();
    }

    @Test
    public void theDomainGivesAwayAYearWhoseNameDoesNot() throws Exception {
        assertGuesses(table(TableSource.spec(List.of("a", "b", "c"), IntCell.TYPE, IntCell.TYPE, DoubleCell.TYPE),
            i -> List.of(1980 + (int) i % 40, (int) i / 40, measure(i))), "b", "c");
    }

    @Test
    public void fitAndPredictorFollowACorrectedTrainingThoughTheirDialogsWereApplied() throws Exception {
        AllNodes nodes = onTwoMeasures();
        nodes.training().set(Map.of("value", "snow"));
        nodes.fit().set(Map.of("curves", false));
        nodes.predictor().set(Map.of());
        nodes.training().set(Map.of("value", "rain"));
        nodes.predictor().run();
        assertEquals(50, nodes.fit().out(0).rows().number("s0", "mean"), 3);
        assertEquals(50, nodes.predictor().out(0).rows().column("percentile").stream()
            .mapToDouble(Double::parseDouble).average().orElseThrow(), 2);
        assertEquals("", nodes.predictor().message());
    }

    @Test
    public void anotherColumnThanThePortsIsUsedWithAWarningThatNamesBoth() throws Exception {
        AllNodes nodes = onTwoMeasures();
        nodes.training().set(Map.of("value", "rain"));
        nodes.predictor().set(Map.of("value", "snow")).assertSays("\"snow\"", "\"rain\"").run()
            .assertSays("\"snow\"", "\"rain\"");
        nodes.fit().set(Map.of("value", "snow")).assertSays("\"snow\"", "\"rain\"");
        Dialog dialog = new Dialog(nodes.fit());
        assertEquals(List.of("As in the node before (rain)", "snow", "rain", "station"), dialog.labels("value"));
        assertEquals("", dialog.change("value", dialog.choices("value").get(0)).apply());
        assertEquals("", nodes.fit().message());
        assertEquals("", nodes.fit().settings().getString("value"));
    }

    @Test
    public void applyingADialogThatFollowsItsPortKeepsTheResults() throws Exception {
        AllNodes nodes = onTwoMeasures();
        nodes.training().set(Map.of("value", "rain"));
        nodes.predictor().run().set(Map.of()).assertExecuted();
        nodes.fit().set(Map.of()).assertExecuted();
    }

    @Test
    public void whereTheTableLacksThePortsColumnsTheDialogOffersItsGuess() throws Exception {
        FlowNode fit = fitInUsualFamily(TableSource.of(TableSource.spec(List.of("station", "mm"), StringCell.TYPE,
            DoubleCell.TYPE), List.of())).assertSays("Guessed");
        assertEquals("mm", new Dialog(fit).selection("value"));
        assertEquals(List.of("Let the node guess", "mm", "station"), new Dialog(fit).labels("value"));
    }

    @Test
    public void theNoteNamesNoColumnThatTheTableLacks() throws Exception {
        AllNodes nodes = onTwoMeasures();
        FlowNode.Output family = nodes.training().set(Map.of("value", "rain")).out(0);
        assertEquals("Groups: station. Values: rain.", note(flow.add(Flow.FIT, family)));
        assertEquals("Groups: station.", note(flow.add(Flow.FIT, family, emptyTable("station", "mm"))));
        assertEquals("Values: rain.", note(flow.add(Flow.FIT, family, emptyTable("site", "rain"))));
        assertEquals("", note(flow.add(Flow.FIT, family, emptyTable("site", "mm"))));
    }

    private FlowNode.Output emptyTable(String group, String value) throws Exception {
        return flow.add(TableSource.of(TableSource.spec(List.of(group, value), StringCell.TYPE, DoubleCell.TYPE),
            List.of())).out(0);
    }

    private static String note(FlowNode node) throws Exception {
        return new Dialog(node).provided("", "message").path("description").asText();
    }

    @Test
    public void aValueThatIsConstantWithinGroupsIsSaidToBe() throws Exception {
        FlowNode training = flow.add(Flow.TRAINING,
            table(TWO_MEASURES, i -> List.of("s" + i / 40, 45.5 + i / 40, measure(i)))).set(Map.of("value", "snow"));
        flow.manager().executeAllAndWaitUntilDone();
        training.assertSays("\"snow\"", "constant within each group");
    }

    @Test
    public void aSavedFitNodeGoesOnIgnoringTheWeightsThatTrainingUsedAndSaysSo() throws Exception {
        AllNodes nodes = onTwoMeasures();
        nodes.training().set(Map.of("value", "rain", "weight", "snow"));
        assertEquals("", nodes.fit().message());
        Rows followed = nodes.fit().run().out(0).rows().select("station", "mean");
        nodes.fit().load(new NodeSettings("model")).assertSays("\"snow\" is ignored").run()
            .assertSays("\"snow\" is ignored");
        assertNotEquals(followed, nodes.fit().out(0).rows().select("station", "mean"));
        nodes.fit().set(Map.of("weight", "snow"));
        assertEquals("", nodes.fit().message());
        assertEquals(followed, nodes.fit().run().out(0).rows().select("station", "mean"));
    }

    @Test
    public void thePredictorTakesTheFitsGroupColumnsInAnyOrder() throws Exception {
        TableSource table = TableSource.of(TableSource.spec(List.of("sex", "ward", "value"), StringCell.TYPE,
            StringCell.TYPE, DoubleCell.TYPE), List.of(List.of("f", "east", 50.0)));
        FlowNode fit = fitInUsualFamily(table).set(Map.of("groups", List.of("sex", "ward")));
        assertEquals(List.of("ok"), flow.add(Flow.PREDICTOR, fit.out(2), flow.table(table))
            .set(Map.of("groups", List.of("ward", "sex"))).run().out(0).rows().column("status"));
        TableSource renamed = TableSource.of(TableSource.spec(List.of("ward", "gender", "value"), StringCell.TYPE,
            StringCell.TYPE, DoubleCell.TYPE), List.of(List.of("east", "f", 50.0)));
        assertEquals(List.of("ok"), flow.add(Flow.PREDICTOR, fit.out(2), flow.table(renamed))
            .set(Map.of("groups", List.of("ward", "gender"))).run().assertSays("\"gender\" for \"sex\"").out(0).rows()
            .column("status"));
    }
}

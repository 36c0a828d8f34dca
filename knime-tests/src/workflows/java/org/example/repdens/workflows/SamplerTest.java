package org.example.repdens.workflows;

import static org.example.repdens.workflows.TableSource.row;
import static org.example.repdens.workflows.TableSource.usual;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.junit.Test;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.StringCell;

/** The Sampler node. */
public final class SamplerTest extends InNewFlow {
    private FlowNode sampler(TableSource table) throws Exception {
        return flow.add(Flow.SAMPLER, fitInUsualFamily(table).out(2));
    }

    @Test
    public void itsDrawsEqualTheCommandLinesAndFollowTheFit() throws Exception {
        Path values = TableSource.write("values.csv", "group,value", usual());
        FlowNode fit = fitInUsualFamily(TableSource.of(usual()));
        Rows draws = flow.add(Flow.SAMPLER, fit.out(2)).set(Map.of("draws", 400, "seed", 7)).run().out(0).rows();
        draws.assertMatches(CommandLine.with(values).run("train values.csv -o family")
            .run("sample family values.csv --draws 400 --seed 7 -o draws.csv").rows("draws.csv"));
        Rows summary = fit.out(0).rows();
        Map<String, Double> limits = summary.column("group").stream()
            .collect(Collectors.toMap(group -> group, group -> summary.number(group, "q0.9")));
        assertEquals(0.9, draws.cells().stream().mapToInt(draw -> Double.parseDouble(draw.get(1))
            < limits.get(draw.get(0)) ? 1 : 0).average().orElseThrow(), 0.01);
    }

    @Test
    public void aGroupsDrawsDependOnTheSeedAndNotOnTheOtherGroups() throws Exception {
        FlowNode alone = sampler(TableSource.of(List.of(row("b", 50.0)))).set(Map.of("draws", 5));
        List<List<String>> draws = alone.run().out(0).rows().cells();
        assertEquals(draws, sampler(TableSource.of(List.of(row("a", 44.0), row("b", 50.0)))).set(Map.of("draws", 5))
            .run().out(0).rows().cells().subList(5, 10));
        assertNotEquals(draws, alone.set(Map.of("seed", 99)).run().out(0).rows().cells());
    }

    @Test
    public void groupColumnsKeepTheirTypesAlsoThroughAFile() throws Exception {
        List<String> groups = List.of("whole", "flag", "real", "value (#1)");
        DataTableSpec spec = TableSource.spec(Stream.concat(groups.stream(), Stream.of("value")).toList(),
            IntCell.TYPE, BooleanCell.TYPE, DoubleCell.TYPE, StringCell.TYPE, DoubleCell.TYPE);
        FlowNode fit = fitInUsualFamily(TableSource.of(spec, List.of(row(7, true, 2.0, "007", 50.0))))
            .set(Map.of("groups", groups));
        Path file = Flow.scratch().resolve("fitted.model");
        flow.modelFile(Flow.MODEL_WRITER, file, fit.out(2)).run();
        FlowNode.Output draws = flow.add(Flow.SAMPLER, flow.modelFile(Flow.MODEL_READER, file).out(0)).run().out(0);
        assertTrue(draws.spec().toString(), spec.equalStructure((DataTableSpec) draws.spec()));
        assertEquals(List.of("7", "true", "2.0", "007"), draws.rows().cells().get(0).subList(0, 4));
    }

    @Test
    public void datesAndTimesStayWhatTheyWereSoThatAJoinFindsThem() throws Exception {
        Map<String, String> cells = new TreeMap<>(Map.of("localdate.LocalDateCell", "2024-03-05",
            "localtime.LocalTimeCell", "10:30", "localdatetime.LocalDateTimeCell", "2024-03-05T10:30:01.5",
            "zoneddatetime.ZonedDateTimeCell", "2024-10-27T02:30+01:00[Europe/Berlin]", "duration.DurationCell",
            "PT1H30M", "period.PeriodCell", "P1M3D"));
        List<String> groups = List.copyOf(cells.keySet());
        List<DataCell> group = groups.stream()
            .map(name -> TableSource.parsed(TableSource.timeType(name), cells.get(name)))
            .toList();
        DataTableSpec spec = TableSource.spec(Stream.concat(groups.stream(), Stream.of("mm")).toList(),
            Stream.concat(group.stream().map(DataCell::getType), Stream.of(DoubleCell.TYPE)).toArray(DataType[]::new));
        FlowNode fit = fitInUsualFamily(TableSource.of(spec, List.of(Stream.concat(group.stream(), Stream.of(50.0))
            .toList()))).set(Map.of("groups", groups, "value", "mm"));
        FlowNode.Output draws = flow.add(Flow.SAMPLER, fit.out(2)).set(Map.of("draws", 1, "namedAfterValue", true))
            .run()
            .out(0);
        assertTrue(draws.spec().toString(), spec.equalStructure((DataTableSpec) draws.spec()));
        assertEquals(1, draws.table().size());
        draws.table().forEach(row -> assertEquals(group, row.stream().limit(group.size()).toList()));
    }

    @Test
    public void aBadNumberOfDrawsIsRefusedBeforeExecution() throws Exception {
        sampler(TableSource.of(usual())).edit(settings -> settings.addInt("draws", 0)).assertRefuses("draws", "0");
    }
}

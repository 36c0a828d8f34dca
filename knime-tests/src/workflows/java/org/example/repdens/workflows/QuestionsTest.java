package org.example.repdens.workflows;

import static org.junit.Assert.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

import org.junit.Test;

/** The Fit node's further questions, and the Sampler's scenarios after it. */
public final class QuestionsTest extends InNewFlow {
    @Test
    public void ownLimitsRanksAndScenariosEqualTheCommandLinesAlsoThroughAFile() throws Exception {
        List<List<?>> usual = TableSource.usual();
        Path data = TableSource.write("parts.csv", "group,lsl,usl,value", IntStream.range(0, usual.size())
            .<List<?>>mapToObj(i -> List.of(usual.get(i).get(0), 40 + i / 40 % 5, i < 40 ? "" : 58,
                usual.get(i).get(1))).toList());
        FlowNode.Output table = flow.csv(data);
        FlowNode fit = flow.add(Flow.FIT, flow.add(Flow.TRAINING, table).out(0), table).set(Map.of("between", "COLUMNS",
            "lowerLimitColumn", "lsl", "upperLimitColumn", "usl", "total", 5, "rank", "between", "curves", false));
        Path file = Flow.scratch().resolve("fitted.model");
        flow.modelFile(Flow.MODEL_WRITER, file, fit.out(2)).run();
        FlowNode sampler = flow.add(Flow.SAMPLER, flow.modelFile(Flow.MODEL_READER, file).out(0))
            .set(Map.of("draws", 10, "scenarioSize", 5));

        CommandLine cli = CommandLine.with(data).run("train parts.csv -o family")
            .run("fit family parts.csv --between lsl,usl --total 5 --rank between -o summary.csv")
            .run("sample family parts.csv --draws 10 --scenario-size 5 -o draws.csv");
        Rows summary = fit.out(0).rows();
        summary.assertIsPartOf(cli.rows("summary.csv"));
        assertEquals(List.of("rank", "rank_lower", "rank_upper"),
            summary.columns().stream().filter(name -> name.startsWith("rank")).toList());
        fit.assertSays("One of the two limits is missing for 1 group");
        sampler.run().out(0).rows().assertMatches(cli.rows("draws.csv"));
    }

    @Test
    public void whatCannotBeAnsweredIsRefusedBeforeExecution() throws Exception {
        FlowNode fit = fitInUsualFamily(TableSource.of(TableSource.usual()));
        flow.add(Flow.SAMPLER, fit.out(2)).set(Map.of("scenarioSize", 7)).assertRefuses("multiple of 7");
        fit.set(Map.of("between", "COLUMNS", "upperLimitColumn", "usl")).assertRefuses("upper limit column", "usl");
    }
}

package org.example.repdens.workflows;

import static org.junit.Assert.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

import org.junit.Test;

/** The Evaluation node with a covariate that varies within groups. */
public final class RowEvaluationTest extends InNewFlow {
    @Test
    public void itSaysWhatTheCovariateGainsAndEqualsTheCommandLine() throws Exception {
        Random random = new Random(1);
        Path file = TableSource.write("orders.csv", "group,value,mode", IntStream.range(0, 600)
            .<List<?>>mapToObj(i -> List.of("s" + i / 30, 3 * (i % 2) + random.nextGaussian(),
                i % 2 == 0 ? "air" : "sea")).toList());
        FlowNode evaluation = flow.add(Flow.EVALUATION, flow.csv(file)).set(Map.of("groups", List.of("group"),
            "value", "value", "covariates", List.of("mode"), "sensitivity", false)).run();
        String verdict = Served.view(evaluation).result().get("verdict").toString();
        assertTrue(verdict, verdict.contains("The covariates helped") && verdict.contains("its own row's covariates"));
        evaluation.out(0).rows().assertMatches(CommandLine.with(file).run("evaluate orders.csv --group group "
            + "--value value --covariates mode --no-sensitivity -o comparison.csv").rows("comparison.csv"));
    }
}

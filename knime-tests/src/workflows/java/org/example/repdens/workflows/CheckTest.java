package org.example.repdens.workflows;

import static org.example.repdens.workflows.TableSource.row;
import static org.example.repdens.workflows.TableSource.usual;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

import org.junit.Test;

/** What the check finds shows in each node. */
public final class CheckTest extends InNewFlow {
    private static final String MISFIT = "The family does not fit its training table";

    private static void assertHas(String text, String part) {
        assertTrue(text, text.contains(part));
    }

    @Test
    public void aFamilyThatMisfitsSaysSoInEveryNode() throws Exception {
        FlowNode.Output table = flow.table(TableSource.normal(30, 80));
        // So wide a kernel blurs the groups to about twice their spread.
        FlowNode training = flow.add(Flow.TRAINING, table)
            .set(Map.of("method", "KDE", "grid", 128, "bandwidth", 9.0));
        FlowNode fit = flow.add(Flow.FIT, training.out(0), table);
        FlowNode view = flow.add(Flow.VIEW, training.out(0));
        FlowNode predictor = flow.add(Flow.PREDICTOR, fit.out(2), table);
        FlowNode sampler = flow.add(Flow.SAMPLER, fit.out(2));
        flow.run();

        training.assertSays(MISFIT, "the family expects");
        assertHas(training.out(0).object().getSummary(), MISFIT);
        for (Served page : List.of(Served.port(training.out(0)), Served.view(view), Served.view(fit))) {
            assertHas(page.result().toString(), MISFIT);
        }
        fit.assertSays("does not fit its training table");
        assertHas(fit.out(0).rows().text("g1", "status"), "misfit in training");
        assertTrue(predictor.out(0).rows().column("status").stream().anyMatch(status -> status.contains("misfit")));
        sampler.assertSays("Take care with the draws");
    }

    @Test
    public void aSoundFamilyMarksOnlyTheGroupThatBeliesItsEstimate() throws Exception {
        FlowNode training = flow.add(Flow.TRAINING, flow.table(TableSource.of(usual())));
        List<?>[] twoPeaks = IntStream.range(0, 300).mapToObj(i -> row("peaks", 45 + 10 * (i % 2) + i / 1000.0))
            .toArray(List<?>[]::new);
        FlowNode fit = flow.add(Flow.FIT, training.out(0), flow.table(TableSource.of(usual(twoPeaks))));
        flow.run();

        assertHas(training.out(0).object().getSummary(), "The check found no misfit");
        fit.assertSays("does not fit the own values of 1 group", "\"peaks\"");
        assertHas(fit.out(0).rows().text("peaks", "status"), "the estimate does not fit the group's values");
        assertEquals("ok", fit.out(0).rows().text("g1", "status"));
    }
}

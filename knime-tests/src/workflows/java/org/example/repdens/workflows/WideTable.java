package org.example.repdens.workflows;

import static org.junit.Assert.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

import org.junit.Test;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataColumnSpecCreator;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.def.DoubleCell;

/** A benchmark: a table of 200 columns against the two that matter. Only run on request: -Dknime.run=WideTable. */
public final class WideTable extends InNewFlow {
    private static final int ROWS = 1_000_000;
    private static final int GROUPS = 200;
    private static final int REPEATS = 5;

    private List<FlowNode> nodes(int width) throws Exception {
        DataTableSpec spec = new DataTableSpec(TableSource.VALUES, new DataTableSpec(IntStream.range(2, width)
            .mapToObj(i -> new DataColumnSpecCreator("other" + i, DoubleCell.TYPE).createSpec())
            .toArray(DataColumnSpec[]::new)));
        FlowNode.Output table = flow.table(new TableSource(spec, ROWS, row -> {
            SplittableRandom random = new SplittableRandom(row);
            List<Object> cells = new ArrayList<>(List.of("g" + row % GROUPS,
                row % GROUPS / 20.0 + random.nextGaussian()));
            random.doubles(width - 2).forEach(cells::add);
            return cells;
        }));
        FlowNode training = flow.add(Flow.TRAINING, table);
        FlowNode fit = flow.add(Flow.FIT, training.out(0), table).set(Map.of("curves", false));
        return List.of(training, fit, flow.add(Flow.PREDICTOR, fit.out(2), table).run());
    }

    private double seconds(FlowNode node) throws InterruptedException {
        flow.manager().resetAndConfigureNode(node.id());
        long start = System.nanoTime();
        node.run();
        return (System.nanoTime() - start) / 1e9;
    }

    @Test
    public void compare() throws Exception {
        List<FlowNode> narrow = nodes(2);
        List<FlowNode> wide = nodes(200);
        assertEquals(narrow.get(1).out(0).rows(), wide.get(1).out(0).rows());
        for (int node = 0; node < narrow.size(); node++) {
            double two = Double.POSITIVE_INFINITY;
            double all = Double.POSITIVE_INFINITY;
            for (int repeat = 0; repeat < REPEATS; repeat++) {
                two = Math.min(two, seconds(narrow.get(node)));
                all = Math.min(all, seconds(wide.get(node)));
            }
            Runner.say(String.format(Locale.ROOT, "          %s: %.2f s on 2 columns, %.2f s on 200: %.2f times",
                wide.get(node).container().getName(), two, all, all / two));
        }
    }
}

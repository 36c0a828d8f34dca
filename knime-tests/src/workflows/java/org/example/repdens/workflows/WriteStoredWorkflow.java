package org.example.repdens.workflows;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

import org.junit.Test;

/** Writes a sample of this version's saved format into the run's folder: -Dknime.run=WriteStoredWorkflow. */
public final class WriteStoredWorkflow {
    @Test
    public void write() throws Exception {
        List<List<?>> usual = TableSource.usual();
        List<List<?>> rows = IntStream.range(0, 240).<List<?>>mapToObj(row -> usual.get(2 * row)).toList();
        try (Flow flow = Flow.create("Executed")) {
            AllNodes nodes = AllNodes.on(flow, flow.csv(TableSource.write("simulated.csv", "station,mm", rows)));
            for (FlowNode node : nodes.withDialogs()) {
                node.set(Map.of("groups", List.of("station"), "value", "mm"));
            }
            Map<String, ?> small = Map.of("scale", "LOG", "upper", 100, "grid", 48, "maxComponents", 2);
            nodes.training().set(small);
            nodes.evaluation().set(small).set(Map.of("sensitivity", false));
            nodes.fit().set(Map.of("method", "BLUP", "returnPeriods", "30", "curves", false));
            flow.run().export(Runner.RUN.resolve("executed.knwf"));
        }
    }
}

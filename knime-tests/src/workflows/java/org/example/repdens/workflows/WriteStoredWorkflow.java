package org.example.repdens.workflows;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

import org.junit.Test;

/** Writes a sample of this version's saved format into the run's folder: -Dknime.run=WriteStoredWorkflow. */
public final class WriteStoredWorkflow {
    @Test
    public void write() throws Exception {
        List<List<?>> usual = TableSource.usual();
        List<List<?>> rows = IntStream.range(0, 240).<List<?>>mapToObj(row -> List.of(row / 20,
            row % 10 == 0 ? "<48" : usual.get(2 * row).get(1), 1 + row % 3, row / 20 % 2 == 0 ? "hill" : "plain"))
            .toList();
        try (Flow flow = Flow.create("Executed")) {
            FlowNode.Output table = flow.csv(TableSource.write("simulated.csv", "station,mm,share,ground", rows));
            Map<String, ?> learning = Map.of("groups", List.of("station"), "value", "mm", "weight", "share",
                "covariates", List.of("ground"), "missingCodes", "-99", "grid", 64, "maxComponents", 3);
            FlowNode.Output family = flow.add(Flow.TRAINING, table).withPort("Covariates").set(learning).out(0);
            for (boolean keepValues : List.of(true, false)) {
                FlowNode fit = flow.add(Flow.FIT, family, table).set(Map.of("weight", "share", "returnPeriods", "30",
                    "thresholds", "55", "curves", false, "keepValues", keepValues, "tail", "LOWER", "excess", "50",
                    "between", "NUMBERS", "upperLimit", "52", "total", 3));
                flow.add(Flow.PREDICTOR, fit.out(2), table);
                flow.add(Flow.SAMPLER, fit.out(2)).set(Map.of("draws", 3));
            }
            flow.add(Flow.EVALUATION, table).withPort("Picture").set(learning).set(Map.of("sensitivity", false));
            flow.run().export(Runner.RUN.resolve("executed.knwf"));
        }
    }

    @Test
    public void writeWithTime() throws Exception {
        SplittableRandom random = new SplittableRandom(1);
        List<List<?>> rows = IntStream.range(0, 480).<List<?>>mapToObj(row -> List.of("s" + row % 8,
            Math.round(10 * random.nextGaussian(50 + row % 8 + row / 40.0, 2)) / 10.0,
            "15." + (1 + row / 8 % 4 * 3) + "." + (2005 + row / 32))).toList();
        try (Flow flow = Flow.create("Executed with time")) {
            FlowNode.Output table = flow.csv(TableSource.write("simulated.csv", "station,mm,day", rows));
            flow.add(Flow.PEAKS, table).set(Map.of("time", "day", "yearStart", "OCTOBER"));
            FlowNode training = flow.add(Flow.TRAINING, table)
                .set(Map.of("time", "day", "grid", 64, "maxComponents", 3));
            FlowNode fit = flow.add(Flow.FIT, training.out(0), table).set(Map.of("returnPeriods", "30", "periodUnit",
                "YEARS", "curves", false));
            flow.add(Flow.PREDICTOR, fit.out(2), table).set(Map.of("periodUnit", "YEARS"));
            flow.add(Flow.SAMPLER, fit.out(2)).set(Map.of("draws", 3));
            flow.run().export(Runner.RUN.resolve("executed-time.knwf"));
        }
    }
}

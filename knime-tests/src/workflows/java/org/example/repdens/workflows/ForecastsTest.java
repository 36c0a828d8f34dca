package org.example.repdens.workflows;

import static org.junit.Assert.assertEquals;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;

import org.junit.Before;
import org.junit.Test;

/** Covariates that vary within groups, through Fit, the Predictor and the Sampler. */
public final class ForecastsTest extends InNewFlow {
    private static final String SEA = "sea; slow";
    private static final String COLUMNS = " --group supplier --value days";

    private Path orders;
    private FlowNode fit;

    /** The median of an order's days. */
    private static double median(int supplier, String mode, int quantity) {
        return 20 + supplier % 5 + (mode.equals(SEA) ? 15 : 0) + quantity / 10.0;
    }

    @Before
    public void train() throws Exception {
        Random random = new Random(1);
        List<List<?>> rows = new ArrayList<>();
        for (int row = 0; row < 800; row++) {
            String mode = random.nextBoolean() ? SEA : "air";
            int quantity = random.nextInt(1, 90);
            rows.add(List.of("s" + row / 20, random.nextGaussian(median(row / 20, mode, quantity), 1), mode, quantity));
        }
        orders = TableSource.write("orders.csv", "supplier,days,mode,quantity", rows);
        FlowNode.Output table = flow.csv(orders);
        FlowNode training = flow.add(Flow.TRAINING, table)
            .set(Map.of("groups", List.of("supplier"), "value", "days", "covariates", List.of("mode", "quantity")));
        fit = flow.add(Flow.FIT, training.out(0), table).set(Map.of("curves", false));
    }

    @Test
    public void theSummaryAndTheDrawsAreForTheRowsThatAreSet() throws Exception {
        FlowNode sampler = flow.add(Flow.SAMPLER, fit.out(2)).set(Map.of("draws", 200));
        sampler.run().assertSays("rows like the group's own");
        fit.set(Map.of("at", "mode = " + SEA + "; quantity=80;"));
        Rows draws = sampler.run().assertSays("rows where mode is " + SEA + " and quantity is 80").out(0).rows();
        assertEquals(median(0, SEA, 80), draws.column("value").stream().limit(200).mapToDouble(Double::parseDouble)
            .average().orElseThrow(), 0.8);
        assertEquals(median(3, SEA, 80), fit.out(0).rows().number("s3", "q0.5"), 0.8);
        fit.set(Map.of("at", "colour=red")).assertRefuses("\"colour\"", "\"mode\"");
    }

    @Test
    public void rowsWithoutValuesGetTheCommandLinesForecastsAlsoThroughAFile() throws Exception {
        Path planned = TableSource.write("planned.csv", "supplier,mode,quantity,price",
            List.of(List.of("s1", "air", 10, 2.5), List.of("s4", SEA, 70, 7.5), List.of("s2", "rail", 40, 4.5)));
        Path file = Flow.scratch().resolve("fitted.model");
        flow.modelFile(Flow.MODEL_WRITER, file, fit.set(Map.of("at", "mode=air")).out(2)).run();
        Rows rows = flow.add(Flow.PREDICTOR, flow.modelFile(Flow.MODEL_READER, file).out(0), flow.csv(planned))
            .set(Map.of("quantiles", "0.5", "returnPeriods", "10", "thresholds", "46", "level", 0.8, "suffix", "_new"))
            .run().out(0).rows();

        assertEquals(median(1, "air", 10), rows.number("s1", "q0.5_new"), 0.8);
        assertEquals(median(4, SEA, 70), rows.number("s4", "q0.5_new"), 0.8);
        rows.assertMatches(CommandLine.with(orders, planned)
            .run("train orders.csv -o family --covariates mode,quantity" + COLUMNS)
            .run("predict family orders.csv planned.csv -o forecasts.csv --quantiles 0.5 --return-periods 10 "
                + "--thresholds 46 --level 0.8 --suffix _new").rows("forecasts.csv"));
    }
}

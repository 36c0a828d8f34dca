package org.example.repdens.workflows;

import static org.junit.Assert.assertFalse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

import org.junit.Test;

/** KNIME and the command line on any CSV file. Only run on request: -Dknime.run=OwnTable -Dknime.csv=FILE. */
public final class OwnTable extends InNewFlow {
    private static final String PERIODS = "10,100,200,1000";

    @Test
    public void theDefaultsGiveTheSameNumbers() throws Exception {
        String file = System.getProperty("repdens.csv");
        assertFalse("Name a file with -Dknime.csv.", file.isEmpty());
        Path data = Files.copy(Runner.ROOT.resolve(file), Flow.scratch().resolve("data.csv"));
        CommandLine cli = CommandLine.with(data).run("train data.csv -o family --tables .")
            .run("fit family data.csv -o summary.csv --return-periods " + PERIODS);

        FlowNode.Output table = flow.csv(data);
        FlowNode training = flow.add(Flow.TRAINING, table);
        Rows summary = flow.add(Flow.FIT, training.out(0), table).set(Map.of("returnPeriods", PERIODS)).run().out(0)
            .rows();
        training.out(1).rows().assertMatches(cli.rows("components.csv"));
        summary.assertIsPartOf(cli.rows("summary.csv"));
        Runner.say("          " + summary.cells().size() + " groups are equal in " + summary.columns());
    }
}

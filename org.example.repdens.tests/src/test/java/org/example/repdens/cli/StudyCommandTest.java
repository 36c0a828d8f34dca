package org.example.repdens.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.Random;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import org.junit.Test;

public class StudyCommandTest {
    private static NamedCsvRecord row(List<NamedCsvRecord> rows, String training, String estimator) {
        return rows.stream().filter(row -> row.getField("training").equals(training)
            && row.getField("estimator").equals(estimator)).reduce((first, last) -> last).orElseThrow();
    }

    /** Stations that all have the standard Gumbel distribution, moved up by 10. */
    private static String maxima(int stations, int years) {
        Random random = new Random(1);
        StringBuilder table = new StringBuilder("station,mm\n");
        for (int i = 0; i < stations * years; i++) {
            table.append('s').append(i % stations).append(',').append(10 - Math.log(-Math.log(random.nextDouble())))
                .append('\n');
        }
        return table.toString();
    }

    @Test
    public void givenDensitiesRecoverTheTrueFamily() {
        List<NamedCsvRecord> rows = Run.of("study", "bimodal", "--repeats", 2, "--sizes", 500, "--by", "given").rows();
        assertEquals(List.of("mle", "map", "blup", "true_mle", "true_mle_bounded", "kde", "logspline", "locfit", "rpp"),
            rows.stream().map(row -> row.getField("estimator")).toList());
        NamedCsvRecord mle = row(rows, "given", "mle");
        assertEquals(1, Run.number(mle, "mean_components"), 0.02);
        assertEquals(1, Run.number(mle, "over_parametric"), 0.05);
        assertEquals(1 / 1000.0, Run.number(mle, "mean_kl"), 3e-4);
    }

    @Test
    public void kdeStandsInForASmootherOnlyWhereItHasNoEstimate() {
        List<NamedCsvRecord> rows = Run.of("study", "normal", "--repeats", 1, "--sizes", 8, "--by", "given").rows();
        assertEquals(1, Run.number(row(rows, "", "logspline"), "share_by_kde"), 0);
        assertEquals(1, Run.number(row(rows, "", "logspline"), "over_kde"), 1e-12);
        assertEquals(0, Run.number(row(rows, "", "locfit"), "share_by_kde"), 0.02);
        assertEquals("", row(rows, "", "kde").getField("share_by_kde"));
    }

    /** Alone, a group's one parameter costs 1 / 2N nats; pooling the tested groups comes near that. */
    @Test
    public void pointProcessesLearnFromTheTestedGroupsAlone() {
        NamedCsvRecord rpp = row(Run.of("study", "bimodal", "--repeats", 1, "--sizes", 50, "--by", "given").rows(),
            "", "rpp");
        assertEquals(1 / 100.0, Run.number(rpp, "mean_kl"), 0.003);
        assertEquals(rpp.getFields(),
            row(Run.of("study", "bimodal", "--repeats", 1, "--sizes", 50, "--by", "kde").rows(), "", "rpp")
            .getFields());
    }

    @Test
    public void theSeedAloneDecidesTheData() {
        List<NamedCsvRecord> first = Run.of("study", "normal", "--repeats", 2, "--sizes", 10, "--by", "kde").rows();
        List<NamedCsvRecord> more =
            Run.of("study", "normal", "--repeats", 2, "--sizes", "5,10", "--threads", 1).rows();
        List<NamedCsvRecord> other =
            Run.of("study", "normal", "--repeats", 2, "--sizes", 10, "--by", "kde", "--seed", 2).rows();
        assertEquals(row(first, "kde", "map").getFields(), row(more, "kde", "map").getFields());
        assertNotEquals(row(first, "kde", "map").getFields(), row(other, "kde", "map").getFields());
        assertTrue(Run.number(row(first, "kde", "map"), "over_parametric") < 0.8);
    }

    @Test
    public void noEstimatorBeatsTheLimitAndIntervalsMostlyHold() {
        List<NamedCsvRecord> rows = Run.of("study", "accuracy", "--repeats", 1, "--by", "likelihood").rows();
        assertEquals(List.of("normal", "bimodal", "mixture", "sparse"),
            rows.stream().map(row -> row.getField("study")).toList());
        for (NamedCsvRecord row : rows) {
            assertEquals(1.25, Run.number(row, "over_limit"), 0.3);
            assertEquals(0.9, Run.number(row, "coverage_rl10"), 0.09);
        }
    }

    @Test
    public void theMixtureStudyUsesLogsplinesAndEm() {
        List<NamedCsvRecord> rows = Run.of("study", "mixture", "--repeats", 1, "--sizes", 25).rows();
        assertTrue(Run.number(row(rows, "logspline", "map"), "mean_kl") < Run.number(row(rows, "", "em"), "mean_kl"));
        assertEquals("", row(rows, "", "em").getField("mean_kl_se"));
    }

    @Test
    public void equalStationsGiveLevelsCloseToTheirFullRecords() {
        Run run = Run.withInput(maxima(30, 300), "study", "return-levels", "-", "--repeats", 2);
        assertTrue(run.err(), run.err().contains("trains on 10 and tests 20"));
        NamedCsvRecord map = row(run.rows(), "kde", "map");
        assertEquals(List.of("10", "kde", "map", "30", "40", "0"), map.getFields().subList(0, 6));
        // The level is 13.4, and its empirical estimate from 300 years has a standard error of 0.32.
        assertEquals(0.674 * 0.32 / 13.4, Run.number(map, "median_error"), 0.01);
        assertTrue(Run.number(row(run.rows(), "", "gev"), "median_error") > 2 * Run.number(map, "median_error"));
    }

    @Test
    public void refusalsNameTheirCause() {
        Run.of("study", "uniform").assertRefused(Main.BAD_USAGE, "return-levels");
        Run.of("study", "--repeats", 0).assertRefused(Main.BAD_INPUT, "--repeats");
        Run.of("study", "--sizes", "10,1").assertRefused(Main.BAD_INPUT, "--sizes");
        Run.of("study", "normal", "--scale", "log").assertRefused(Main.BAD_INPUT, "its own data");
        Run.of("study", "return-levels").assertRefused(Main.BAD_INPUT, "needs a table");
        Run.withInput(maxima(20, 29), "study", "return-levels", "-").assertRefused(Main.BAD_INPUT, "the table has 0");
        Run.withInput(maxima(20, 30), "study", "return-levels", "-", "--by", "given")
            .assertRefused(Main.BAD_INPUT, "--by");
    }
}

package org.example.repdens.workflows;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;

import org.example.repdens.workflows.SimulatedRain.Station;
import org.example.repdens.workflows.SimulatedRivers.Site;
import org.junit.Test;

/** The workflows in examples/, imported and run as they are. */
public final class ExamplesTest {
    static final Path FLIGHTS = Runner.ROOT.resolve("examples/flight-delays.knwf");
    static final Path RAINFALL = Runner.ROOT.resolve("examples/simulated-rainfall.knwf");
    static final Path FORECASTS = Runner.ROOT.resolve("examples/flight-forecasts.knwf");
    static final Path RIVERS = Runner.ROOT.resolve("examples/simulated-rivers.knwf");
    static final Path HEAT = Runner.ROOT.resolve("examples/simulated-heat.knwf");
    private static final String TUTORIAL = "as docs/tutorial.md says";

    private static Flow importAndRun(Path archive) throws Exception {
        Flow flow = Flow.imported(archive);
        assertFalse(flow.manager().getWorkflowAnnotations().isEmpty());
        for (FlowNode node : flow.nodes()) {
            assertFalse(node.factory() + " is not ready", node.container().getNodeContainerState().isIdle());
            assertEquals("", node.message());
            assertFalse(node.container().getNodeAnnotation().getText().isBlank());
        }
        // The readers come executed; they too must find their files wherever the workflow is imported.
        flow.run().manager().resetAndConfigureAll();
        return flow.run();
    }

    @Test
    public void flightDelays() throws Exception {
        CommandLine cli = CommandLine.with(CommandLine.FLIGHTS).run("train flights.csv -o family --tables .")
            .run("fit family flights.csv -o summary.csv").run("evaluate flights.csv --no-sensitivity -o scores.csv");
        try (Flow flow = importAndRun(FLIGHTS)) {
            Rows summary = flow.find(Flow.FIT).out(0).rows();
            summary.assertIsPartOf(cli.rows("summary.csv"));
            flow.find(Flow.TRAINING).out(1).rows().assertMatches(cli.rows("components.csv"));
            flow.find(Flow.EVALUATION).out(0).rows().assertMatches(cli.rows("scores.csv"));
            Rows scores = flow.find(Flow.EVALUATION).out(0).rows();
            Rows overall = new Rows(scores.columns(), scores.cells().stream().filter(row -> row.get(0).equals("all"))
                .toList()).select("estimator", "mean");
            assertTrue(TUTORIAL, overall.number("predictive", "mean") < overall.number("pooled", "mean"));
            assertTrue(Served.view(flow.find(Flow.VIEW)).result().toString().contains("delay"));

            List<List<String>> flights = Rows.read(CommandLine.FLIGHTS).cells();
            assertEquals("the share of ORD's flights below its q0.9", 0.9, flights.stream()
                .filter(flight -> flight.get(0).equals("ORD"))
                .mapToInt(flight -> Double.parseDouble(flight.get(1)) < summary.number("ORD", "q0.9") ? 1 : 0)
                .average().orElseThrow(), 0.02);
        }
    }

    @Test
    public void flightForecasts() throws Exception {
        try (Flow flow = importAndRun(FORECASTS)) {
            Rows forecasts = flow.find(Flow.PREDICTOR).out(0).rows();
            assertEquals(List.of("ok", "ok", "ok"), forecasts.column("status"));
            assertAgreesWithThePast(forecasts.number("morning", "above30"), 6, 8);
            assertAgreesWithThePast(forecasts.number("evening", "above30"), 19, 21);
            assertTrue(forecasts.number("evening", "q0.9_lower") > forecasts.number("morning", "q0.9_upper"));
        }
    }

    /** Within three standard errors of the share of flights to LGA in these hours that were over 30 minutes late. */
    private static void assertAgreesWithThePast(double chance, int first, int last) throws Exception {
        IntSummaryStatistics late = Rows.read(CommandLine.DEMO_FLIGHTS).select("destination", "hour", "delay")
            .cells().stream().filter(flight -> flight.get(0).equals("LGA") && first <= Integer.parseInt(flight.get(1))
                && Integer.parseInt(flight.get(1)) <= last)
            .mapToInt(flight -> Integer.parseInt(flight.get(2)) > 30 ? 1 : 0).summaryStatistics();
        assertEquals(late.getAverage(), chance, 3 * Math.sqrt(chance * (1 - chance) / late.getCount()));
    }

    @Test
    public void simulatedRainfall() throws Exception {
        try (Flow flow = importAndRun(RAINFALL)) {
            Path data = flow.folder().resolve("data");
            String columns = " --group station --value rain_mm";
            CommandLine cli = CommandLine.with(data.resolve("simulated-maxima.csv"),
                data.resolve("simulated-storm.csv"))
                .run("train simulated-maxima.csv -o family" + columns)
                .run("fit family simulated-maxima.csv --quantiles 0.5 --return-periods 10,30,100 -o summary.csv")
                .run("predict family simulated-maxima.csv simulated-storm.csv -o scored.csv");
            Rows summary = flow.find(Flow.FIT).out(0).rows();
            summary.assertIsPartOf(cli.rows("summary.csv"));
            assertNearTheTruth(summary);

            FlowNode predictor = flow.find(Flow.PREDICTOR).assertSays("population's density for 1 row");
            Rows scored = predictor.out(0).rows();
            scored.assertMatches(cli.rows("scored.csv"));

            assertEquals(TUTORIAL, 90, summary.number("sim-045", "rl30"), 10);
            assertEquals(TUTORIAL, 30, scored.number("sim-045", "return_period"), 10);
            assertEquals(TUTORIAL, 3, scored.number("sim-044", "return_period"), 1);
        }
    }

    /** The stations' true 30-year levels spread by 25%, so that is the error of ignoring their records. */
    private static void assertNearTheTruth(Rows summary) {
        List<Station> stations = SimulatedRain.stations().stream()
            .filter(station -> station.years() < SimulatedRain.LONG_YEARS).toList();
        double error = Math.sqrt(stations.stream().mapToDouble(station -> Math.pow(
            Math.log(summary.number(station.name(), "rl30") / station.returnLevel(30)), 2)).average().orElseThrow());
        long held = stations.stream().filter(station -> summary.number(station.name(), "rl30_lower")
            < station.returnLevel(30) && station.returnLevel(30) < summary.number(station.name(), "rl30_upper"))
            .count();
        Runner.say("          30-year levels of " + stations.size() + " short records: error " + Math.round(100 * error)
            + "%, " + held + " within their intervals");
        assertTrue("error " + error, error < 0.18);
        assertTrue(held + " intervals hold the truth", held >= 0.75 * stations.size());
    }

    @Test
    public void simulatedHeat() throws Exception {
        try (Flow flow = importAndRun(HEAT)) {
            CommandLine cli = CommandLine.with(flow.folder().resolve("data/simulated-summers.csv"))
                .run("peaks simulated-summers.csv -o peaks.csv").run("train peaks.csv --time year -o family")
                .run("fit family peaks.csv --quantiles 0.5 --return-periods 10,100 -o summary.csv");
            assertEquals(TableSource.timeType("localdate.LocalDateCell"),
                flow.find(Flow.STRING_TO_DATE).out(0).table().getDataTableSpec().getColumnSpec("date").getType());
            flow.find(Flow.PEAKS).assertSays("usual 92 days").out(0).rows().assertMatches(cli.rows("peaks.csv"));
            assertEquals("", flow.find(Flow.TRAINING).message());
            Rows summary = flow.find(Flow.FIT).out(0).rows();
            summary.assertIsPartOf(cli.rows("summary.csv"));
            assertEquals(TUTORIAL, "2024", summary.text("sim-01", "time"));
            assertTrue(Served.view(flow.find(Flow.FIT)).result().toString().contains("The values rose by"));
            double error = Math.sqrt(SimulatedHeat.stations().stream().mapToDouble(station -> Math.pow(
                summary.number(station.name(), "rl100") - station.returnLevel(SimulatedHeat.LAST_YEAR, 100), 2))
                .average().orElseThrow());
            Runner.say(String.format(Locale.ROOT, "          100-year heat for today: error %.2f degrees", error));
            assertTrue("error " + error, error < 1);
            flow.find(Flow.TRAINING).edit(settings -> settings.addBoolean("time_is_present", false)).run()
                .assertSays("change over time", "time column");
        }
    }

    @Test
    public void simulatedRivers() throws Exception {
        try (Flow flow = importAndRun(RIVERS)) {
            CommandLine cli = CommandLine.with(flow.folder().resolve("data/simulated-rivers.csv"))
                .run("train simulated-rivers.csv --group site --value peak_m3s --covariates area_km2,rain_mm,rock "
                    + "--coordinates east_km,north_km -o family --tables .")
                .run("fit family simulated-rivers.csv --quantiles 0.5 --return-periods 10,100 -o summary.csv");
            FlowNode fit = flow.find(Flow.FIT);
            Rows summary = fit.out(0).rows();
            summary.assertIsPartOf(cli.rows("summary.csv"));
            Rows shares = flow.find(Flow.TRAINING).out(4).rows();
            shares.assertMatches(cli.rows("covariates.csv"));
            assertEquals(TUTORIAL, 0.87, shares.number("area_km2", "level_share"), 0.03);
            assertEquals(240 * 50, flow.find(Flow.SAMPLER).out(0).table().size());
            assertUngaugedNearTheTruth(summary);

            // A site that was never fitted gets from the Predictor what Fit gives one without values.
            String site = "sim-ungauged-01";
            List<Object> row = new ArrayList<>(List.of("never fitted"));
            row.addAll(SimulatedRivers.sites().get(200).traits());
            row.addAll(List.of(1, summary.number(site, "rl100")));
            assertEquals(100, flow.add(Flow.PREDICTOR, fit.out(2), flow.csv(TableSource.write("new.csv",
                SimulatedRivers.HEADER, List.of(row)))).run().out(0).rows().number("never fitted", "return_period"), 1);
        }
    }

    /** The sites' true levels span a factor of 1,000, and 20% of each is chance that no covariate tells. */
    private static void assertUngaugedNearTheTruth(Rows summary) {
        List<Site> sites = SimulatedRivers.sites().stream().filter(site -> site.years() == 0).toList();
        double error = Math.sqrt(sites.stream().mapToDouble(site -> Math.pow(
            Math.log(summary.number(site.name(), "rl100") / site.returnLevel(100)), 2)).average().orElseThrow());
        long held = sites.stream().filter(site -> summary.number(site.name(), "rl100_lower") < site.returnLevel(100)
            && site.returnLevel(100) < summary.number(site.name(), "rl100_upper")).count();
        Runner.say("          100-year floods of " + sites.size() + " sites with no gauge: error "
            + Math.round(100 * error) + "%, " + held + " within their intervals");
        assertTrue("error " + error, error < 0.33);
        assertTrue(held + " intervals hold the truth", held >= 0.75 * sites.size());
    }
}

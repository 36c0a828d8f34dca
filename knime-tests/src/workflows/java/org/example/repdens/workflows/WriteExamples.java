package org.example.repdens.workflows;

import static org.junit.Assert.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

import org.junit.Test;
import org.knime.core.node.KNIMEConstants;

/** Writes the workflows in examples/. Only run on request: -Dknime.run=WriteExamples. */
public final class WriteExamples {
    private static Map<String, ?> columns(String group, String value) {
        return Map.of("groups", List.of(group), "value", value);
    }

    /** Our nodes are reset. The readers stay executed, or the nodes after them would not know their columns. */
    private static void export(Flow flow, Path archive) throws Exception {
        flow.run().nodes().stream().filter(node -> !node.factory().equals(Flow.CSV_READER))
            .forEach(node -> flow.manager().resetAndConfigureNode(node.id()));
        Files.createDirectories(archive.getParent());
        flow.save();
        // KNIME 5.8.0 refuses what 5.8.2 has saved, though the format is the same.
        assertTrue("Write the examples in KNIME 5.8.", KNIMEConstants.VERSION.startsWith("5.8."));
        Path header = flow.folder().resolve("workflow.knime");
        Files.writeString(header, Files.readString(header).replaceFirst("(key=\"created_by\"[^>]*value=\")[^\"]+",
            "$15.8.0"));
        flow.pack(archive);
    }

    private static FlowNode.Output credited(Flow flow, Path flights) throws Exception {
        FlowNode.Output table = flow.csv(flights);
        Path credit = CommandLine.DEMO_FLIGHTS.resolveSibling("flights-credit.txt");
        Files.copy(credit, flow.folder().resolve("data").resolve(credit.getFileName()));
        return table;
    }

    @Test
    public void flightDelays() throws Exception {
        try (Flow flow = Flow.create("Flight delays")) {
            FlowNode.Output flights = credited(flow, CommandLine.FLIGHTS);
            Map<String, ?> columns = columns("origin", "delay");
            FlowNode training = flow.add(Flow.TRAINING, flights).set(columns);

            Canvas canvas = new Canvas(flow);
            canvas.heading(3, """
                <h3>How late are the flights from each airport?</h3><p>Most airports have too few flights here for a
                histogram. Learning from all airports gives each a whole distribution. Choose <b>Execute all</b>, then
                open the views.</p>""");
            canvas.explain(0, """
                <h4>1. One value in each row</h4><p>20,000 US flights of early 2001, from 220 airports, with their
                delays in minutes.</p><p>Source: U.S. Bureau of Transportation Statistics, as sampled in
                vega-datasets.</p><p>For your own data, read your file here and choose its columns in Training and
                Evaluation.</p>""");
            canvas.place(flights.node(), 0, 1, "Flights");
            canvas.explain(1, """
                <h4>2. Learn, and check</h4><p><b>Training</b> learns the typical shape of the delays and the ways in
                which airports differ.</p><p><b>Evaluation</b> tests on the small airports whether that beats treating
                each alone, or all as one. Its view says whether learning helps.</p>""");
            canvas.place(training, 1, 0, "Learn the shapes");
            canvas.place(flow.add(Flow.EVALUATION, flights).set(columns).set(Map.of("sensitivity", false)), 1, 1,
                "Does it help?");
            canvas.explain(2, """
                <h4>3. Look, and estimate</h4><p><b>View</b> has a slider for each way of differing.</p><p><b>Fit</b>
                gives a row for each airport: <i>q0.9</i> is the delay that nine flights in ten stay below. In its view,
                compare CRP, a small airport, with ORD.</p>""");
            canvas.place(flow.add(Flow.VIEW, training.out(0)), 2, 0, "How airports differ");
            canvas.place(flow.add(Flow.FIT, training.out(0), flights), 2, 1, "Each airport");
            export(flow, ExamplesTest.FLIGHTS);
        }
    }

    @Test
    public void flightForecasts() throws Exception {
        try (Flow flow = Flow.create("Flight forecasts")) {
            FlowNode.Output flights = credited(flow, CommandLine.DEMO_FLIGHTS);
            FlowNode training = flow.add(Flow.TRAINING, flights).set(columns("origin", "delay"))
                .set(Map.of("covariates", List.of("hour", "distance", "destination")));
            FlowNode fit = flow.add(Flow.FIT, training.out(0), flights).set(Map.of("at", "hour=18", "curves", false));
            FlowNode.Output planned = flow.csv(TableSource.write("planned-flights.csv",
                "flight,origin,hour,distance,destination", List.of(List.of("morning", "DFW", 7, 1389, "LGA"),
                    List.of("evening", "DFW", 20, 1389, "LGA"), List.of("small airport", "CRP", 12, 187, "HOU"))));

            Canvas canvas = new Canvas(flow);
            canvas.heading(4, """
                <h3>How late will this flight be?</h3><p>A flight's hour and route say more than its airport alone. Each
                planned flight gets a distribution of its own. Choose <b>Execute all</b>, then open the Predictor's
                table.</p>""");
            canvas.explain(0, """
                <h4>1. Past flights</h4><p>20,000 US flights of early 2001, each with its delay in minutes, hour,
                distance and destination.</p><p>Source: U.S. Bureau of Transportation Statistics, as sampled in
                vega-datasets.</p>""");
            canvas.place(flights.node(), 0, 0, "Flights");
            canvas.explain(1, """
                <h4>2. Learn what matters</h4><p>Hour, distance and destination are the <b>covariates</b>. Training
                finds by itself that they differ from flight to flight.</p><p><b>View</b> shows what each does.</p>""");
            canvas.place(training, 1, 0, "With covariates");
            canvas.place(flow.add(Flow.VIEW, training.out(0)), 1, 1, "What matters");
            canvas.explain(2, """
                <h4>3. Airports on equal terms</h4><p>An airport with many evening flights just looks worse. So the
                advanced settings of <b>Fit</b> have <i>hour=18</i>, and the summary is for that hour at every
                airport.</p><p>The planned flights are made up, and have no delay yet.</p>""");
            canvas.place(fit, 2, 0, "Each airport at 18:00");
            canvas.place(planned.node(), 2, 1, "Planned flights");
            canvas.explain(3, """
                <h4>4. Forecast each row</h4><p><i>q0.9</i> is the delay that nine in ten such flights stay below, and
                <i>above30</i> the chance of more than half an hour.</p><p>Each row counts with its own hour, whatever
                is set in Fit. Compare the morning with the evening.</p>""");
            canvas.place(flow.add(Flow.PREDICTOR, fit.out(2), planned)
                .set(Map.of("quantiles", "0.5, 0.9", "thresholds", "30")), 3, 1, "How late?");
            export(flow, ExamplesTest.FORECASTS);
        }
    }

    @Test
    public void rainfall() throws Exception {
        try (Flow flow = Flow.create("Return levels of simulated rainfall")) {
            FlowNode.Output maxima = flow.csv(
                TableSource.write("simulated-maxima.csv", "station,year,rain_mm", SimulatedRain.maxima()));
            Map<String, ?> columns = columns("station", "rain_mm");
            FlowNode training = flow.add(Flow.TRAINING, maxima).set(columns);
            FlowNode fit = flow.add(Flow.FIT, training.out(0), maxima)
                .set(Map.of("quantiles", "0.5", "returnPeriods", "10, 30, 100"));
            FlowNode.Output storms = flow.csv(
                TableSource.write("simulated-storm.csv", "station,rain_mm", SimulatedRain.storms()));

            Canvas canvas = new Canvas(flow);
            canvas.heading(4, """
                <h3>The 30-year rainfall, from ten years of records</h3><p><b>The data are simulated:</b> no station
                and no storm here is real. Stations with short records borrow the shape of their upper tail from the
                others. Choose <b>Execute all</b>, then open the Fit node's view and the Predictor's table.</p>""");
            canvas.explain(0, """
                <h4>1. One maximum a year</h4><p>Each year's wettest day in millimetres, simulated from generalised
                extreme value distributions.</p><p>Stations sim-001 to sim-040 have 60 years. The other 80 have 5 to
                15.</p>""");
            canvas.place(maxima.node(), 0, 0, "Simulated maxima");
            canvas.explain(1, """
                <h4>2. Learn from all stations</h4><p>Only the columns are chosen here, and the later nodes follow
                them.</p><p>Training finds by itself whether stations differ by a factor or by a shift.</p>""");
            canvas.place(training, 1, 0, "Learn the shapes");
            canvas.explain(2, """
                <h4>3. Return levels</h4><p>In the summary, <i>rl30</i> is the rainfall that one year in 30 exceeds.
                <i>rl30_lower</i> and <i>rl30_upper</i> are its 90% interval, which is wider for a short
                record.</p>""");
            canvas.place(fit, 2, 0, "10, 30 and 100 years");
            canvas.place(storms.node(), 2, 1, "A simulated storm");
            canvas.explain(3, """
                <h4>4. How unusual is a storm?</h4><p>The same 90 mm is common at one station and rare at another:
                see <i>return_period</i>, in years.</p><p>Station sim-999 has no record. It gets the estimate for
                a new station, and the node's warning says so.</p>""");
            canvas.place(flow.add(Flow.PREDICTOR, fit.out(2), storms), 3, 1, "Once in how many years?");
            export(flow, ExamplesTest.RAINFALL);
        }
    }

    @Test
    public void heat() throws Exception {
        try (Flow flow = Flow.create("Simulated hottest days in a warming climate")) {
            FlowNode.Output days = flow.csv(
                TableSource.write("simulated-summers.csv", "station,date,celsius", SimulatedHeat.days()));
            FlowNode dates = flow.withDates(days, "date");
            FlowNode peaks = flow.add(Flow.PEAKS, dates.out(0)).set(columns("station", "celsius"))
                .set(Map.of("time", "date"));
            FlowNode training = flow.add(Flow.TRAINING, peaks.out(0)).set(columns("station", "value"))
                .set(Map.of("time", "year"));

            Canvas canvas = new Canvas(flow);
            canvas.heading(4, """
                <h3>From daily values to today's 100-year heat</h3><p><b>The data are simulated:</b> no station here is
                real, and all warm by half a degree in ten years. Choose <b>Execute all</b>, then open the Fit node's
                view and click a station.</p>""");
            canvas.explain(0, """
                <h4>1. A value for each day</h4><p>Each day's high from June to August, at 30 simulated stations. Eight
                start in 1975, the others after 2004.</p><p>The second node makes KNIME's dates of the text. Our nodes
                take either.</p>""");
            canvas.place(days.node(), 0, 0, "Simulated summers");
            canvas.place(dates, 0, 1, "Text to dates");
            canvas.explain(1, """
                <h4>2. A peak for each year</h4><p><b>Peaks</b> keeps each summer's hottest day. It sees that a whole
                year has only 92 days here.</p><p>Its warning counts the summers that break off, which it leaves
                out.</p>""");
            canvas.place(peaks, 1, 1, "Hottest days");
            canvas.explain(2, """
                <h4>3. Learn, with time</h4><p><i>year</i> is the <b>time column</b>. The long records show the trend,
                and the short ones borrow it.</p><p>Switch the time column off, and a warning says that the year
                matters.</p>""");
            canvas.place(training, 2, 0, "With the year");
            canvas.explain(3, """
                <h4>4. Levels for today</h4><p><i>rl100</i> is the heat that has a chance of 1 in 100 in 2024, the
                table's latest year.</p><p>For another year, write <i>year=1980</i> in the advanced settings.</p>""");
            canvas.place(flow.add(Flow.FIT, training.out(0), peaks.out(0))
                .set(Map.of("quantiles", "0.5", "returnPeriods", "10, 100", "curves", false)), 3, 1, "100-year heat");
            export(flow, ExamplesTest.HEAT);
        }
    }

    @Test
    public void rivers() throws Exception {
        try (Flow flow = Flow.create("Floods of simulated rivers with no gauge")) {
            FlowNode.Output peaks = flow.csv(
                TableSource.write("simulated-rivers.csv", SimulatedRivers.HEADER, SimulatedRivers.peaks()));
            FlowNode training = flow.add(Flow.TRAINING, peaks).withPort("Covariates").set(columns("site", "peak_m3s"))
                .set(Map.of("covariates", List.of("area_km2", "rain_mm", "rock"), "east", "east_km", "north",
                    "north_km"));
            FlowNode fit = flow.add(Flow.FIT, training.out(0), peaks)
                .set(Map.of("quantiles", "0.5", "returnPeriods", "10, 100", "curves", false));
            Canvas canvas = new Canvas(flow);
            canvas.heading(4, """
                <h3>The 100-year flood at a site with no gauge</h3><p><b>The data are simulated:</b> no river here is
                real. What is known of a catchment tells much about its floods. Choose <b>Execute all</b>, then open the
                Fit node's summary and look at its last rows.</p>""");
            canvas.explain(0, """
                <h4>1. Peaks, with what is known of each site</h4><p>200 simulated sites have 5 to 45 yearly peaks. Each
                row also has its site's area, rainfall, rock and place.</p><p>40 sites have no gauge. Each has one row,
                with a missing peak.</p>""");
            canvas.place(peaks.node(), 0, 0, "Simulated rivers");
            canvas.explain(1, """
                <h4>2. Learn what matters</h4><p>The coordinates are among the advanced settings. The
                last output, added with the plus sign, says how much each explains.</p><p>The warning counts the rows
                without a peak.</p>""");
            canvas.place(training, 1, 0, "With covariates");
            canvas.explain(2, """
                <h4>3. Estimate every site</h4><p><i>rl100</i> is the flow that one year in 100 exceeds. A site with no
                gauge gets it from its covariates, with a wider interval.</p><p><b>View</b> shows what each covariate
                does, and a map.</p>""");
            canvas.place(fit, 2, 0, "10 and 100 years");
            canvas.place(flow.add(Flow.VIEW, training.out(0)), 2, 1, "What matters");
            canvas.explain(3, """
                <h4>4. Simulate</h4><p><b>Sampler</b> draws 50 further years for each site, to feed a model of
                damage.</p><p>The draws are independent, though real neighbours flood in the same years.</p>""");
            canvas.place(flow.add(Flow.SAMPLER, fit.out(2)).set(Map.of("draws", 50)), 3, 0, "50 random years");
            export(flow, ExamplesTest.RIVERS);
        }
    }
}

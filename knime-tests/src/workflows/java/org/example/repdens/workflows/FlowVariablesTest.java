package org.example.repdens.workflows;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.junit.After;
import org.junit.Before;
import org.junit.Test;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.workflow.FlowVariable;
import org.knime.core.node.workflow.VariableType.BooleanType;
import org.knime.core.node.workflow.VariableType.LongType;
import org.knime.core.node.workflow.VariableType.StringArrayType;

/** Every setting is given a value other than its default by a flow variable, and has the command line's effect. */
public final class FlowVariablesTest {
    private static final String COLUMNS = " --group b --value x --count k";
    private static final String TRAINING_FLAGS = COLUMNS
        + " --by kde --scale log --lower 30 --upper 80 --bandwidth 0.05 --min-size 45 --max-components 4 --grid 100";
    private static final Map<String, Object> COLUMN_VALUES = Map.of("groups", new String[] {"b"}, "value", "x",
        "count", "k", "count_is_present", true);
    private static final Map<String, Object> TRAINING_VALUES = join(COLUMN_VALUES, Map.of("method", "KDE", "scale",
        "LOG", "minSize", 45, "maxComponents", 4, "grid", 100), Map.of("lower", 30.0, "lower_is_present", true, "upper",
        80.0, "upper_is_present", true, "bandwidth", 0.05, "bandwidth_is_present", true));

    private static final Map<String, Object> KIND_VALUES = Map.of("censoring", "sign", "censoring_is_present", true,
        "weight", "w", "weight_is_present", true);
    /** These have a test of their own. */
    private static final Set<String> CELL_KEYS = Set.of("upTo", "upTo_is_present", "status", "status_is_present",
        "aboveWhen", "belowWhen", "follow", "namedAfterValue", "time", "time_is_present", "dateOrder", "periodUnit");
    private static final Map<String, Object> TRAIT_VALUES = Map.of("covariates", new String[] {"size"}, "east", "e",
        "east_is_present", true, "north", "no", "north_is_present", true, "alignment", "LEVEL", "missingCodes", "-99");
    private static final Map<String, Object> QUESTION_VALUES = join(Map.of("tail", "LOWER", "excess", 52, "total", 4,
        "total_is_present", true, "rank", "excess52"), Map.of("between", "NUMBERS", "lowerLimit", 45.5, "upperLimit",
        "60"), Map.of("lowerLimitColumn", "y", "lowerLimitColumn_is_present", true, "upperLimitColumn", "e",
        "upperLimitColumn_is_present", true));

    private Flow flow;
    private AllNodes nodes;
    private CommandLine cli;

    private static Map<String, Object> join(Map<String, ?> first, Map<String, ?> second, Map<String, ?> third) {
        Map<String, Object> all = new HashMap<>(first);
        all.putAll(second);
        all.putAll(third);
        return all;
    }

    /** The columns that would be guessed are the wrong ones. */
    @Before
    public void open() throws Exception {
        List<List<?>> usual = TableSource.usual();
        Path data = TableSource.write("data.csv", "a,b,y,x,k,sign,w,size,e,no",
            IntStream.range(0, usual.size()).<List<?>>mapToObj(
            i -> List.of("one", usual.get(i).get(0), 0.5, usual.get(i).get(1), i < 200 ? 1 : 1 + i % 2,
                i % 9 == 0 ? "<" : "", 1 + i % 3, i / 40 % 7, i / 40 % 5, i / 200)).toList());
        cli = CommandLine.with(data);
        flow = Flow.create();
        nodes = AllNodes.on(flow, flow.csv(data));
    }

    @After
    public void close() {
        flow.close();
    }

    private static FlowVariable variable(String name, Object value) {
        if (value instanceof String[] texts) {
            return new FlowVariable(name, StringArrayType.INSTANCE, texts);
        }
        if (value instanceof Boolean flag) {
            return new FlowVariable(name, BooleanType.INSTANCE, flag);
        }
        if (value instanceof Long number) {
            return new FlowVariable(name, LongType.INSTANCE, number);
        }
        if (value instanceof Integer number) {
            return new FlowVariable(name, number);
        }
        return value instanceof Double number ? new FlowVariable(name, number) : new FlowVariable(name, (String) value);
    }

    private FlowNode control(FlowNode node, Map<String, ?> values) throws IOException {
        Dialog dialog = new Dialog(node);
        values.forEach((key, value) -> {
            String name = key + node.id().getIndex();
            flow.manager().addWorkflowVariables(false, variable(name, value));
            dialog.control(key, name);
        });
        assertEquals("", dialog.apply());
        return node;
    }

    /** All but those that the paper's method does not take, which have a test of their own. */
    private FlowNode controlAll(FlowNode node, Map<String, ?> values) throws IOException {
        Set<String> keys = new TreeSet<>(node.settings().keySet());
        keys.removeAll(join(KIND_VALUES, TRAIT_VALUES, Map.of()).keySet());
        keys.removeAll(CELL_KEYS);
        assertEquals(keys, values.keySet().stream().filter(key -> !CELL_KEYS.contains(key))
            .collect(Collectors.toSet()));
        return control(node, values);
    }

    @Test
    public void trainingFitAndPredictor() throws Exception {
        controlAll(nodes.training(), join(TRAINING_VALUES, Map.of("density", "y"), Map.of()));
        controlAll(nodes.fit(), join(COLUMN_VALUES, Map.of("quantiles", "0.25; 0.75", "returnPeriods", 30, "curves",
            false, "level", 0.8, "thresholds", 55.5, "technicalColumns", true, "keepValues", true, "picturedGroup", ""),
            join(QUESTION_VALUES, Map.of("method", "BLUP", "components", "FIXED", "componentCount", 3),
                Map.of("outside", "SKIP", "at", ""))));
        controlAll(nodes.predictor(), Map.of("groups", new String[] {"b"}, "value", "x", "tail", "LOWER",
            "quantiles", 0.25, "returnPeriods", 30, "thresholds", "50, 55.5", "level", 0.0, "suffix", "_new")).run();
        String fitting = COLUMNS + " --method blup --components 3 --outside skip --tail lower";
        cli.run("train data.csv -o family --tables ." + TRAINING_FLAGS)
            .run("fit family data.csv -o summary.csv --quantiles 0.25,0.75 --return-periods 30 --level 0.8"
                + " --thresholds 55.5 --excess 52 --between 45.5,60 --total 4 --rank excess52" + fitting)
            .run("predict family data.csv data.csv -o scored.csv --quantiles 0.25 --return-periods 30 --level 0"
                + " --thresholds 50,55.5 --suffix _new" + fitting);
        nodes.training().out(3).rows().assertMatches(cli.rows("groups.csv"));
        nodes.fit().out(0).rows().assertMatches(cli.rows("summary.csv"));
        assertEquals(List.of(), nodes.fit().out(1).rows().cells());
        nodes.predictor().out(0).rows().assertMatches(cli.rows("scored.csv"));
    }

    @Test
    public void evaluation() throws Exception {
        controlAll(nodes.evaluation(), join(TRAINING_VALUES, Map.of("split", "RANDOM", "testSize", 8, "maxGroups", 12,
            "sensitivity", false, "seed", 7L), Map.of("tail", "LOWER", "fitSize", 3, "fitSize_is_present", true)))
            .run();
        cli.run("evaluate data.csv -o comparison.csv --split random --test-size 8 --max-groups 12 --no-sensitivity "
            + "--seed 7 --tail lower --fit-size 3" + TRAINING_FLAGS);
        nodes.evaluation().out(0).rows().assertMatches(cli.rows("comparison.csv"));
    }

    @Test
    public void kindsOfValuesCovariatesAndTheSampler() throws Exception {
        Map<String, Object> columns = join(KIND_VALUES, Map.of("groups", new String[] {"b"}, "value", "x"), Map.of());
        FlowNode sampler = flow.add(Flow.SAMPLER, nodes.fit().out(2));
        control(nodes.training(), join(columns, TRAIT_VALUES, Map.of()));
        control(nodes.fit(), columns);
        controlAll(sampler, Map.of("draws", 4, "seed", 5L, "scenarioSize", 2, "scenarioSize_is_present", true)).run();
        String kinds = " --group b --value x --censoring sign --weight w";
        cli.run("train data.csv -o family --covariates size --coordinates e,no --align level --missing=-99" + kinds)
            .run("sample family data.csv --draws 4 --scenario-size 2 --seed 5 -o draws.csv" + kinds);
        sampler.out(0).rows().assertMatches(cli.rows("draws.csv"));
    }

    @Test
    public void aStatusAndTheSwitchThatLetsColumnsFollow() throws Exception {
        Map<String, Object> columns = Map.of("groups", new String[] {"b"}, "value", "x");
        FlowNode sampler = flow.add(Flow.SAMPLER, nodes.fit().out(2));
        control(nodes.training(), join(columns, Map.of("count", "k", "count_is_present", true), Map.of()));
        control(nodes.fit(), Map.of("status", "w", "status_is_present", true, "aboveWhen", "3", "belowWhen", "2",
            "follow", false, "upTo", "x", "upTo_is_present", false));
        control(sampler, Map.of("draws", 2, "namedAfterValue", true));
        cli.run("train data.csv -o family" + COLUMNS).run("sample family data.csv --draws 2 --name-after-value "
            + "--no-follow --above-when w=3 --below-when w=2 -o draws.csv");
        sampler.run().out(0).rows().assertMatches(cli.rows("draws.csv"));
    }

    @Test
    public void aTimeAndPeaks() throws Exception {
        Path dated = TableSource.write("dated.csv", "b,x,day", IntStream.range(0, 240).<List<?>>mapToObj(i -> List.of(
            "g" + i % 4, 50 + i % 4 + Math.sin(i * i), (1 + i % 11) + "/" + (1 + i % 12) + "/" + (2001 + i / 24)))
            .toList());
        FlowNode.Output table = flow.csv(dated);
        FlowNode training = flow.add(Flow.TRAINING, table);
        FlowNode fit = flow.add(Flow.FIT, training.out(0), table);
        FlowNode peaks = flow.add(Flow.PEAKS, table);
        control(training, Map.of("time", "day", "time_is_present", true, "dateOrder", "DAY_FIRST"));
        control(fit, Map.of("periodUnit", "YEARS", "returnPeriods", 30));
        controlAll(peaks, Map.of("groups", new String[] {"b"}, "value", "x",
            "time", "day", "tail", "LOWER", "yearStart", "MAY", "days", 1, "leastShare", 0.5, "dateOrder",
            "MONTH_FIRST"));
        CommandLine timed = CommandLine.with(dated).run("train dated.csv --time day --date-order day-first -o family")
            .run("fit family dated.csv --period-unit years --return-periods 30 -o summary.csv")
            .run("peaks dated.csv --tail lower --year-start may --least-share 0.5 --date-order month-first"
                + " -o peaks.csv");
        fit.run().out(0).rows().assertIsPartOf(timed.rows("summary.csv"));
        peaks.run().out(0).rows().assertMatches(timed.rows("peaks.csv"));
    }

    @Test
    public void thePredictorHasTheDialogThatConfigureFlowVariablesOpens() throws Exception {
        assertTrue(nodes.predictor().container().hasDialog());
        NodeSettings shown = new NodeSettings("node");
        nodes.predictor().set(Map.of("suffix", "_new")).container().getDialogPaneWithSettings()
            .finishEditingAndSaveSettingsTo(shown);
        assertEquals("_new", shown.getNodeSettings("model").getString("suffix"));
    }

    private FlowNode change(String key, Object value) throws InterruptedException {
        flow.manager().addWorkflowVariables(false, variable(key + nodes.fit().id().getIndex(), value));
        flow.manager().resetAndConfigureAll();
        flow.find(Flow.CSV_READER).run();
        return nodes.fit();
    }

    private void assertRefuses(String key, Object good, Object bad, String... words) throws Exception {
        control(nodes.fit(), Map.of(key, good));
        change(key, bad).assertRefuses(words);
        assertTrue(nodes.fit().message(), change(key, good).container().getNodeContainerState().isConfigured());
    }

    @Test
    public void aBadVariableStopsTheNodeBeforeItRuns() throws Exception {
        assertRefuses("method", "MLE", "mean", "'mean'", "PREDICTIVE, MAP, BLUP, MLE");
        assertRefuses("level", 0.5, Double.NaN, "level", "NaN");
        assertRefuses("quantiles", "0.5", "median", "quantiles", "\"median\"");
        assertRefuses("value", "x", "gone", "\"gone\"", "not in the table");
    }
}

package org.example.repdens.site;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

import org.junit.Test;

/** What the workflow files in the repository hold. These tests need no KNIME. */
public final class ExampleFilesIT {
    private static final Path EXAMPLES = Project.ROOT.resolve("examples");
    private static final Pattern PATH = Pattern.compile(
        "file:/|(?<![\\w/:.])/(home|Users|root|tmp|opt|var|mnt|work)/|\\b[A-Z]:\\\\\\w{3}|value=\"/[^\"]*/");
    private static final Pattern USER = Pattern.compile("key=\"(?:authored|lastEdited)-by\"[^>]*value=\"([^\"]+)\"");
    private static final Pattern CREATOR = Pattern.compile("key=\"created_by\"[^>]*value=\"([^\"]+)\"");
    private static final Pattern FACTORY = Pattern.compile("key=\"factory\"[^>]*value=\"([^\"]+)\"");

    /** By name, with the zips within it unpacked too. */
    private static Map<String, String> texts(byte[] zip) throws IOException {
        Map<String, String> texts = new TreeMap<>();
        for (Map.Entry<String, byte[]> file : Project.unzip(new ByteArrayInputStream(zip)).entrySet()) {
            String text = new String(file.getValue(), StandardCharsets.ISO_8859_1);
            if (text.startsWith("PK")) {
                texts(file.getValue()).forEach((name, inner) -> texts.put(file.getKey() + "!" + name, inner));
            } else {
                texts.put(file.getKey(), text);
            }
        }
        return texts;
    }

    private static Set<String> found(Pattern pattern, int group, List<Path> archives) throws IOException {
        Set<String> found = new TreeSet<>();
        for (Path archive : archives) {
            for (MatchResult match : pattern.matcher(texts(Files.readAllBytes(archive)).toString()).results()
                .toList()) {
                found.add(match.group(group));
            }
        }
        return found;
    }

    @Test
    public void noneNamesAPathOrAUser() throws IOException {
        List<Path> archives = new ArrayList<>(Project.files(EXAMPLES, ".knwf"));
        archives.addAll(Project.files(Project.WORKFLOW_TESTS, ".knwf"));
        assertEquals(Set.of(), found(PATH, 0, archives));
        assertEquals(Set.of(WorkflowRun.USER), found(USER, 1, archives));
    }

    @Test
    public void theExamplesUseOurSevenNodesAndTwoOfKnimes() throws IOException {
        assertEquals(List.of("org.example.repdens.knime.evaluation.EvaluationNodeFactory",
            "org.example.repdens.knime.fit.FitNodeFactory", "org.example.repdens.knime.peaks.PeaksNodeFactory",
            "org.example.repdens.knime.predictor.PredictorNodeFactory",
            "org.example.repdens.knime.sampler.SamplerNodeFactory",
            "org.example.repdens.knime.training.TrainingNodeFactory", "org.example.repdens.knime.view.ViewNodeFactory",
            "org.knime.base.node.io.filehandling.csv.reader.CSVTableReaderNodeFactory",
            "org.knime.time.node.convert.stringtodatetime.StringToDateTimeNodeFactory2"),
            List.copyOf(found(FACTORY, 1, Project.files(EXAMPLES, ".knwf"))));
    }

    /** KNIME refuses a workflow that a later version made, be it only later in the last digit or the suffix. */
    @Test
    public void theOldestSupportedKnimeTakesThemForItsOwn() throws IOException {
        assertEquals(Set.of("5.8.0"), found(CREATOR, 1, Project.files(EXAMPLES, ".knwf")));
    }

    @Test
    public void eachSaysWhereItsDataComeFrom() throws IOException {
        for (String kind : List.of("delays", "forecasts")) {
            Map<String, String> flights = texts(Files.readAllBytes(EXAMPLES.resolve("flight-" + kind + ".knwf")));
            assertTrue(flights.get("Flight " + kind + "/workflow.knime").contains("Transportation Statistics"));
            assertFalse(flights.get("Flight " + kind + "/data/flights-credit.txt").isBlank());
        }
        assertTrue(texts(Files.readAllBytes(EXAMPLES.resolve("simulated-rainfall.knwf")))
            .get("Return levels of simulated rainfall/workflow.knime").contains("The data are simulated"));
        assertTrue(texts(Files.readAllBytes(EXAMPLES.resolve("simulated-heat.knwf")))
            .get("Simulated hottest days in a warming climate/workflow.knime").contains("The data are simulated"));
        assertTrue(texts(Files.readAllBytes(EXAMPLES.resolve("simulated-rivers.knwf")))
            .get("Floods of simulated rivers with no gauge/workflow.knime").contains("The data are simulated"));
    }
}

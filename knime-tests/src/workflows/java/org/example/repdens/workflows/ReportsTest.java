package org.example.repdens.workflows;

import static org.example.repdens.workflows.TableSource.row;
import static org.example.repdens.workflows.TableSource.usual;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipInputStream;

import org.junit.Test;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.port.PortUtil;

/** What leaves the workflow in a report or a data app. */
public final class ReportsTest extends InNewFlow {
    private static final String SECRET = "51.2345";

    @Test
    public void thePicturePortsHaveTheCommandLinesPictures() throws Exception {
        Path values = TableSource.write("values.csv", "group,value", usual());
        CommandLine cli = CommandLine.with(values).run("train values.csv -o family")
            .run("fit family values.csv -o summary.csv --view group.png --view-group g7")
            .run("evaluate values.csv --no-sensitivity -o scores.csv --chart scores.png");
        FlowNode fit = fitInUsualFamily(TableSource.of(usual()));
        assertFalse(new Dialog(fit).shown(true).contains("picturedGroup"));
        fit = fit.withPort("Picture");
        assertTrue(new Dialog(fit).shown(false).contains("picturedGroup"));
        assertArrayEquals(Files.readAllBytes(cli.folder().resolve("group.png")),
            fit.set(Map.of("picturedGroup", "g7")).run().out(3).image());
        fit.set(Map.of("picturedGroup", "gone")).assertFails("\"gone\"", "\"g0\"");
        assertArrayEquals(Files.readAllBytes(cli.folder().resolve("scores.png")), flow.add(Flow.EVALUATION,
            flow.csv(values)).withPort("Picture").set(Map.of("sensitivity", false)).run().out(2).image());
    }

    /** As text, and as the eight bytes of the number. */
    private static boolean holdsSecret(FlowNode fit) throws Exception {
        ByteArrayOutputStream stored = new ByteArrayOutputStream();
        PortUtil.writeObjectToStream(fit.out(2).object(), stored, new ExecutionMonitor());
        String all = unpacked(stored.toByteArray()) + Served.view(fit).data() + Served.port(fit.out(2)).data()
            + Served.answer(fit, "group 0");
        return all.contains(SECRET) || all.contains(new String(ByteBuffer.allocate(Double.BYTES)
            .putDouble(Double.parseDouble(SECRET)).array(), StandardCharsets.ISO_8859_1));
    }

    private static String unpacked(byte[] bytes) throws IOException {
        String text = new String(bytes, StandardCharsets.ISO_8859_1);
        StringBuilder all = new StringBuilder(text);
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes))) {
            while (text.startsWith("PK") && zip.getNextEntry() != null) {
                all.append(unpacked(zip.readAllBytes()));
            }
        }
        return all.toString();
    }

    @Test
    public void theValuesCanBeLeftOutOfViewAndPortWhileTheEstimatesStay() throws Exception {
        TableSource table = TableSource.of(List.of(row("a", 44.0), row("a", Double.valueOf(SECRET)), row("a", 58.0)));
        FlowNode fit = fitInUsualFamily(table);
        FlowNode predictor = flow.add(Flow.PREDICTOR, fit.out(2), flow.table(TableSource.of(List.of(row("a", 55.0)))));
        FlowNode sampler = flow.add(Flow.SAMPLER, fit.out(2));
        flow.run();
        assertTrue(holdsSecret(fit));
        Rows summary = fit.out(0).rows();
        Rows scored = predictor.out(0).rows();
        Rows draws = sampler.out(0).rows();
        fit.set(Map.of("keepValues", false));
        flow.run();
        assertFalse(holdsSecret(fit));
        assertEquals(summary, fit.out(0).rows());
        predictor.out(0).rows().assertMatches(scored, 5e-3);
        sampler.out(0).rows().assertMatches(draws, 1e-3);
    }
}

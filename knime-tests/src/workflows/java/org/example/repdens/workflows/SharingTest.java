package org.example.repdens.workflows;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

import org.junit.Test;
import org.knime.core.util.FileUtil;

/** Results leave the workflow that made them, and come back. */
public final class SharingTest {
    private static Path values() throws IOException {
        return TableSource.write("values.csv", "station,mm", TableSource.usual());
    }

    @Test
    public void anExportedWorkflowHasItsFamilyAndViewsElsewhere() throws Exception {
        Path archive = Flow.scratch().resolve("shared.knwf");
        List<Object> results;
        Path original;
        try (Flow flow = Flow.create()) {
            AllNodes nodes = AllNodes.on(flow, flow.csv(values()));
            flow.run().export(archive);
            results = nodes.results();
            original = flow.folder();
        }
        assertTrue(FileUtil.deleteRecursively(original.toFile()));
        try (Flow flow = Flow.imported(archive)) {
            flow.nodes().forEach(FlowNode::assertExecuted);
            assertTrue(results.equals(AllNodes.in(flow).results()));
        }
    }

    @Test
    public void modelWriterServesModelReaderAndTheCommandLine() throws Exception {
        CommandLine cli = CommandLine.with(values());
        try (Flow flow = Flow.create()) {
            FlowNode.Output table = flow.csv(values());
            FlowNode.Output family = flow.add(Flow.TRAINING, table).set(Map.of("scale", "LOG")).out(0);
            FlowNode fit = flow.add(Flow.FIT, family, table).run();
            Path file = cli.folder().resolve("family.model");
            flow.modelFile(Flow.MODEL_WRITER, file, family).run();
            FlowNode reader = flow.modelFile(Flow.MODEL_READER, file);
            assertEquals(fit.out(0).rows(), flow.add(Flow.FIT, reader.out(0), table).run().out(0).rows());
            assertEquals(family.spec(), reader.out(0).spec());
            fit.out(0).rows().assertIsPartOf(cli.run("fit family.model values.csv -o summary.csv").rows("summary.csv"));

            Path fitted = cli.folder().resolve("fitted.model");
            flow.modelFile(Flow.MODEL_WRITER, fitted, fit.out(2)).run();
            assertEquals(flow.add(Flow.PREDICTOR, fit.out(2), table).run().out(0).rows(), flow.add(Flow.PREDICTOR,
                flow.modelFile(Flow.MODEL_READER, fitted).out(0), table).run().out(0).rows());
        }
    }

    @Test
    public void modelReaderTakesTheCommandLinesFamily() throws Exception {
        CommandLine cli = CommandLine.with(values()).run("train values.csv --by kde -o family.model")
            .run("fit family.model values.csv -o summary.csv");
        try (Flow flow = Flow.create()) {
            FlowNode reader = flow.modelFile(Flow.MODEL_READER, cli.folder().resolve("family.model"));
            flow.add(Flow.FIT, reader.out(0), flow.csv(values())).run().out(0).rows()
                .assertIsPartOf(cli.rows("summary.csv"));
            assertTrue(Served.view(flow.add(Flow.VIEW, reader.out(0)).run()).result().toString().contains("mm"));
        }
    }

    /** Changes the family within a model file, which stays a sound zip. */
    private static byte[] edit(byte[] zip, UnaryOperator<String> change) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(zip));
            ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                out.putNextEntry(new ZipEntry(entry.getName()));
                byte[] content = in.readAllBytes();
                out.write(switch (entry.getName()) {
                    case "object.file" -> edit(content, change);
                    case "portObject.file" -> change.apply(new String(content, StandardCharsets.UTF_8))
                        .getBytes(StandardCharsets.UTF_8);
                    default -> content;
                });
            }
        }
        return bytes.toByteArray();
    }

    @Test
    public void aDamagedOrNewerFamilyIsRefusedAsSuch() throws Exception {
        Path folder = CommandLine.with(values()).run("train values.csv --by kde -o family.model").folder();
        byte[] sound = Files.readAllBytes(folder.resolve("family.model"));
        try (Flow flow = Flow.create()) {
            flow.modelFile(Flow.MODEL_READER, Files.write(folder.resolve("cut.model"),
                edit(sound, text -> text.substring(0, text.length() / 2)))).assertFails("damaged");
            flow.modelFile(Flow.MODEL_READER, Files.write(folder.resolve("newer.model"),
                edit(sound, text -> text.replaceFirst("\\d+", "999")))).assertFails("newer");
        }
    }
}

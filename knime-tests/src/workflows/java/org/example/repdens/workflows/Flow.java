package org.example.repdens.workflows;

import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.extension.NodeFactoryProvider;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeID;
import org.knime.core.node.workflow.WorkflowCreationHelper;
import org.knime.core.node.workflow.WorkflowExporter;
import org.knime.core.node.workflow.WorkflowLoadHelper;
import org.knime.core.node.workflow.WorkflowManager;
import org.knime.core.node.workflow.WorkflowPersistor.LoadResultEntry.LoadResultEntryType;
import org.knime.core.node.workflow.WorkflowPersistor.WorkflowLoadResult;
import org.knime.core.node.workflow.contextv2.WorkflowContextV2;
import org.knime.core.util.FileUtil;

/** An open workflow. */
final class Flow implements AutoCloseable {
    static final String TRAINING = "org.example.repdens.knime.training.TrainingNodeFactory";
    static final String FIT = "org.example.repdens.knime.fit.FitNodeFactory";
    static final String VIEW = "org.example.repdens.knime.view.ViewNodeFactory";
    static final String PREDICTOR = "org.example.repdens.knime.predictor.PredictorNodeFactory";
    static final String SAMPLER = "org.example.repdens.knime.sampler.SamplerNodeFactory";
    static final String EVALUATION = "org.example.repdens.knime.evaluation.EvaluationNodeFactory";
    static final String PEAKS = "org.example.repdens.knime.peaks.PeaksNodeFactory";
    static final String STRING_TO_DATE = "org.knime.time.node.convert.stringtodatetime.StringToDateTimeNodeFactory2";
    static final String CSV_READER = "org.knime.base.node.io.filehandling.csv.reader.CSVTableReaderNodeFactory";
    static final String MODEL_WRITER = "org.knime.base.node.io.filehandling.model.writer.ModelWriterNodeFactory";
    static final String MODEL_READER = "org.knime.base.node.io.filehandling.model.reader.ModelReaderNodeFactory";
    static final String CHUNK_LOOP_START = "org.knime.base.node.meta.looper.chunk.LoopStartChunkNodeFactory";
    static final String LOOP_END = "org.knime.base.node.meta.looper.LoopEndDynamicNodeFactory";

    private final Path folder;
    private final WorkflowManager manager;

    private Flow(Path folder, WorkflowManager manager) {
        this.folder = folder;
        this.manager = manager;
    }

    static Path scratch() throws IOException {
        return Files.createTempDirectory("flow");
    }

    static Flow create() throws IOException {
        return create("Test");
    }

    static Flow create(String name) throws IOException {
        Path folder = Files.createDirectory(scratch().resolve(name));
        return new Flow(folder, WorkflowManager.ROOT.createAndAddProject(name,
            new WorkflowCreationHelper(WorkflowContextV2.forTemporaryWorkflow(folder, null))));
    }

    /** Fails on any error or warning of loading. */
    static Flow open(Path folder) throws Exception {
        WorkflowLoadResult result = WorkflowManager.loadProject(folder.toFile(), new ExecutionMonitor(),
            new WorkflowLoadHelper(WorkflowContextV2.forTemporaryWorkflow(folder, null)));
        assertEquals(result.getFilteredError("", LoadResultEntryType.Warning), LoadResultEntryType.Ok,
            result.getType());
        return new Flow(folder, result.getWorkflowManager());
    }

    /** Into a new folder. */
    static Flow imported(Path archive) throws Exception {
        Path target = scratch();
        FileUtil.unzip(archive.toFile(), target.toFile());
        try (Stream<Path> folders = Files.list(target)) {
            return open(folders.findFirst().orElseThrow());
        }
    }

    Path folder() {
        return folder;
    }

    WorkflowManager manager() {
        return manager;
    }

    /** Connects the given outputs to the node's inputs, in order. */
    FlowNode add(String factory, FlowNode.Output... inputs) throws Exception {
        return add(NodeFactoryProvider.getInstance().getNodeFactory(factory).orElseThrow(), inputs);
    }

    FlowNode add(NodeFactory<?> factory, FlowNode.Output... inputs) {
        FlowNode node = node(manager.createAndAddNode(factory));
        for (int port = 0; port < inputs.length; port++) {
            connect(inputs[port], node, port);
        }
        return node;
    }

    void connect(FlowNode.Output from, FlowNode to, int port) {
        manager.addConnection(from.node().id(), from.port() + 1, to.id(), port + 1);
    }

    FlowNode.Output table(TableSource source) {
        return add(source).out(0);
    }

    /** Copies the file into the workflow's data area, and reads it from there. */
    FlowNode.Output csv(Path file) throws Exception {
        Files.copy(file, Files.createDirectories(folder.resolve("data")).resolve(file.getFileName()));
        return add(CSV_READER).edit(settings -> locate(settings, "RELATIVE", "knime.workflow.data",
            file.getFileName().toString())).run().out(0);
    }

    /** Adds KNIME's node that turns a column of text such as 2024-12-31 into dates, and leaves the others. */
    FlowNode withDates(FlowNode.Output table, String column) throws Exception {
        FlowNode node = add(STRING_TO_DATE, table);
        List<String> others = Stream.of(table.table().getDataTableSpec().getColumnNames())
            .filter(name -> !name.equals(column)).toList();
        ObjectNode filter = new Dialog(node).values().get("columnFilter").deepCopy();
        filter.set("manualFilter", Dialog.JSON.valueToTree(Map.of("manuallySelected", List.of(column),
            "manuallyDeselected", others, "includeUnknownColumns", false)));
        return node.set(Map.of("columnFilter", filter));
    }

    /** Adds the start of a loop over the table, so many rows at a time. */
    FlowNode.Output chunks(FlowNode.Output table, int rows) throws Exception {
        return add(CHUNK_LOOP_START, table).edit(settings -> settings.addInt("nrRowsPerChunk", rows)).out(0);
    }

    /** Adds a Model Writer or a Model Reader. */
    FlowNode modelFile(String factory, Path file, FlowNode.Output... inputs) throws Exception {
        return add(factory, inputs).edit(settings -> locate(settings, "LOCAL", null, file.toString()));
    }

    /** Searches for the file's settings, since their place differs between KNIME's versions. */
    private static void locate(NodeSettings settings, String system, String specifier, String path)
        throws InvalidSettingsException {
        if (settings.containsKey("convenience_fs_category")) {
            settings.addString("convenience_fs_category", system);
        }
        if (settings.containsKey("location_present")) {
            settings.addBoolean("location_present", true);
            settings.addString("file_system_type", system);
            if (specifier != null) {
                settings.addString("file_system_specifier", specifier);
            }
            settings.addString("path", path);
        }
        for (String key : settings.keySet()) {
            if (settings.getEntry(key) instanceof NodeSettings inner) {
                locate(inner, system, specifier, path);
            }
        }
    }

    FlowNode node(NodeID id) {
        return new FlowNode(manager.getNodeContainer(id, NativeNodeContainer.class, true));
    }

    List<FlowNode> nodes() {
        return manager.getNodeContainers().stream().map(node -> node(node.getID())).toList();
    }

    /** The first of its kind. */
    FlowNode find(String factory) {
        return nodes().stream().filter(node -> node.factory().equals(factory)).findFirst().orElseThrow();
    }

    Flow run() {
        manager.executeAllAndWaitUntilDone();
        nodes().forEach(FlowNode::assertExecuted);
        return this;
    }

    void save() throws Exception {
        manager.save(folder.toFile(), new ExecutionMonitor(), true);
    }

    /** Saves, and packs the workflow with its data as KNIME's export does. */
    Path export(Path archive) throws Exception {
        save();
        return pack(archive);
    }

    Path pack(Path archive) throws IOException {
        WorkflowExporter<RuntimeException> exporter = new WorkflowExporter<>(false);
        try (OutputStream out = Files.newOutputStream(archive)) {
            exporter.exportInto(exporter.collectResourcesToCopy(List.of(folder), folder.getParent()), out, done -> { });
        }
        return archive;
    }

    @Override
    public void close() {
        WorkflowManager.ROOT.removeProject(manager.getID());
    }
}

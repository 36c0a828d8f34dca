package org.example.repdens.workflows;

import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

import org.knime.core.webui.data.RpcDataService;
import org.knime.core.webui.node.DataServiceManager;
import org.knime.core.webui.node.NodePortWrapper;
import org.knime.core.webui.node.NodeWrapper;
import org.knime.core.webui.node.PageResourceManager;
import org.knime.core.webui.node.port.PortViewManager;
import org.knime.core.webui.node.view.NodeViewManager;

import com.fasterxml.jackson.databind.JsonNode;

/** A view's page and data, as KNIME serves them to its front end. */
record Served(String page, String data) {
    static Served view(FlowNode node) throws IOException {
        NodeViewManager views = NodeViewManager.getInstance();
        return of(views.getPageResourceManager(), views.getDataServiceManager(), NodeWrapper.of(node.container()));
    }

    static Served port(FlowNode.Output output) throws IOException {
        PortViewManager views = PortViewManager.getInstance();
        return of(views.getPageResourceManager(), views.getDataServiceManager(),
            NodePortWrapper.of(output.node().container(), output.port() + 1, 0));
    }

    /** What the core tells a node's page that asks through KNIME's RPC service. */
    static JsonNode answer(FlowNode node, String request) throws IOException {
        return answer(NodeViewManager.getInstance().getDataServiceManager(), NodeWrapper.of(node.container()), request);
    }

    static JsonNode answer(FlowNode.Output output, String request) throws IOException {
        return answer(PortViewManager.getInstance().getDataServiceManager(),
            NodePortWrapper.of(output.node().container(), output.port() + 1, 0), request);
    }

    private static <N extends NodeWrapper> JsonNode answer(DataServiceManager<N> services, N node, String request)
        throws IOException {
        return Dialog.JSON.readTree(services.callRpcDataService(node,
            RpcDataService.jsonRpcRequest("answer", request)));
    }

    private static <N extends NodeWrapper> Served of(PageResourceManager<N> pages, DataServiceManager<N> services,
        N node) throws IOException {
        try (InputStream page = pages.getPageResource(pages.getPagePath(node)).orElseThrow().getInputStream()) {
            return new Served(new String(page.readAllBytes(), StandardCharsets.UTF_8),
                services.callInitialDataService(node));
        }
    }

    /** Fails if KNIME served an error. */
    JsonNode result() throws IOException {
        JsonNode result = Dialog.JSON.readTree(data).path("result");
        assertTrue(data, result.isObject());
        return result;
    }

    /** For ServedPagesIT, which opens it in a browser. */
    void keep(String name) throws IOException {
        Path folder = Files.createDirectories(Runner.RUN.resolve("served"));
        Files.writeString(folder.resolve(name + ".html"), page);
        Files.writeString(folder.resolve(name + ".json"), data);
    }
}

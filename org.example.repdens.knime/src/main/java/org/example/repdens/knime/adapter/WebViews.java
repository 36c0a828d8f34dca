package org.example.repdens.knime.adapter;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

import org.example.repdens.core.InputException;
import org.example.repdens.core.view.PageKind;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectHolder;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeContext;
import org.knime.core.webui.data.DataServiceException;
import org.knime.core.webui.data.InitialDataService;
import org.knime.core.webui.data.RpcDataService;
import org.knime.core.webui.node.port.PortView;
import org.knime.core.webui.node.port.PortViewFactory;
import org.knime.core.webui.node.port.PortViewManager;
import org.knime.core.webui.page.Page;
import org.knime.node.DefaultView;
import org.knime.node.DefaultView.RequireViewParameters;
import org.knime.node.DefaultView.ViewInput;

/** Shows the core's pages as node views and port views. That takes KNIME's internal packages. */
public final class WebViews {
    private WebViews() {
    }

    /** The view of what the node gave to {@link Execution#show}. */
    public static DefaultView nodeView(RequireViewParameters view, PageKind kind, String description) {
        return view.withoutParameters().description(description).page(page -> page(page, kind))
            .initialData(initial -> initial.data(input -> shown(input).page().data()))
            .dataService(service -> service.handler(input -> new Answers(() -> shown(input))));
    }

    private static Viewable shown(ViewInput input) {
        // The input holds the results of the node that the factory made last, and a pasted node shares the factory
        // of its original. The context knows which node is being viewed.
        NodeContext context = NodeContext.getContext();
        PortObject[] held = context != null && context.getNodeContainer() instanceof NativeNodeContainer node
            && node.getNodeModel() instanceof PortObjectHolder model
            ? model.getInternalPortObjects() : input.getInternalPortObjects();
        if (held != null && held.length > 0 && held[0] instanceof Viewable content) {
            return content;
        }
        throw new DataServiceException("Execute the node first.");
    }

    public static void registerPortView(Class<? extends Viewable> type, PageKind kind, String label) {
        PortViewFactory<Viewable> factory = content -> new PageOfPort(content, kind);
        PortViewManager.registerPortViews(type, List.of(new PortViewManager.PortViewDescriptor(label, factory)),
            List.of(), List.of(0));
    }

    private static Page page(Page.RequireFromFileOrString page, PageKind kind) {
        Page.StringSupplier html = kind::html;
        return page.fromString(html, StandardCharsets.UTF_8).relativePath("index.html");
    }

    /** KNIME calls its public method by name, for a page that asks the core for more. */
    public static final class Answers {
        private final Supplier<Viewable> source;
        private Viewable content;
        private org.example.repdens.core.view.Page page;

        private Answers(Supplier<Viewable> source) {
            this.source = source;
        }

        public synchronized String answer(String request) {
            Viewable current = source.get();
            if (current != content) {
                content = current;
                page = current.page();
            }
            try {
                return page.answer(request);
            } catch (InputException e) {
                throw new DataServiceException(e.getMessage());
            }
        }
    }

    private record PageOfPort(Viewable content, PageKind kind) implements PortView {
        @Override
        public Page getPage() {
            return page(Page.create(), kind);
        }

        /** KNIME's signature lets the caller choose the type, though it only ever serialises the data. */
        @Override
        @SuppressWarnings("unchecked")
        public <D> Optional<InitialDataService<D>> createInitialDataService() {
            return Optional.of(InitialDataService.builder(() -> (D) content.page().data()).build());
        }

        @Override
        public Optional<RpcDataService> createRpcDataService() {
            return Optional.of(RpcDataService.builder(new Answers(() -> content)).build());
        }
    }
}

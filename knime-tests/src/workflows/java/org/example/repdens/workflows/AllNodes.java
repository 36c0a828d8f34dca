package org.example.repdens.workflows;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;

import org.knime.core.node.BufferedDataTable;

/** The nodes of version 1.0, wired as a user would, on one table. */
record AllNodes(FlowNode training, FlowNode fit, FlowNode view, FlowNode predictor, FlowNode evaluation) {
    static AllNodes on(Flow flow, FlowNode.Output table) throws Exception {
        FlowNode training = flow.add(Flow.TRAINING, table);
        FlowNode fit = flow.add(Flow.FIT, training.out(0), table);
        return new AllNodes(training, fit, flow.add(Flow.VIEW, training.out(0)),
            flow.add(Flow.PREDICTOR, fit.out(2), table), flow.add(Flow.EVALUATION, table));
    }

    static AllNodes in(Flow flow) {
        return new AllNodes(flow.find(Flow.TRAINING), flow.find(Flow.FIT), flow.find(Flow.VIEW),
            flow.find(Flow.PREDICTOR), flow.find(Flow.EVALUATION));
    }

    List<FlowNode> withDialogs() {
        return List.of(training, fit, predictor, evaluation);
    }

    List<Rows> tables() {
        return withDialogs().stream().flatMap(node -> node.outputs().stream())
            .filter(output -> output.object() instanceof BufferedDataTable).map(FlowNode.Output::rows).toList();
    }

    /** All that a user can see of the results. */
    List<Object> results() throws IOException {
        return List.of(tables(), Served.view(view).result(), Served.view(fit).result(),
            Served.view(evaluation).result(), Served.port(training.out(0)).result(), Served.port(fit.out(2)).result(),
            training.out(0).object().getSummary(), fit.out(2).object().getSummary(), training.out(0).spec(),
            fit.out(2).spec(), Arrays.hashCode(image()));
    }

    byte[] image() {
        return view.out(0).image();
    }
}

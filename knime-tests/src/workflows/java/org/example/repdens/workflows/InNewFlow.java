package org.example.repdens.workflows;

import java.io.IOException;

import org.junit.After;
import org.junit.Before;

/** Gives each test an empty workflow. */
public abstract class InNewFlow {
    Flow flow;

    @Before
    public final void openFlow() throws IOException {
        flow = Flow.create();
    }

    @After
    public final void closeFlow() {
        flow.close();
    }

    /** A Fit node on the table, in a family of the usual groups. */
    final FlowNode fitInUsualFamily(TableSource table) throws Exception {
        return flow.add(Flow.FIT, flow.add(Flow.TRAINING, flow.table(TableSource.of(TableSource.usual()))).out(0),
            flow.table(table));
    }
}

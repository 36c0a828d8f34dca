package org.example.repdens.site;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.Properties;

import org.junit.Test;

/** Runs the workflow tests in the KNIME at KNIME_HOME, or says that it has not. */
public final class WorkflowsIT {
    @Test
    public void workflowTestsPass() throws Exception {
        if (!Installation.isSet()) {
            System.out.println("KNIME workflow tests: not run (KNIME_HOME is not set)");
        }
        Properties outcome = WorkflowRun.outcome();
        int passed = Integer.parseInt(outcome.getProperty("passed"));
        int failed = Integer.parseInt(outcome.getProperty("failed"));
        System.out.println("KNIME workflow tests: " + (failed > 0 ? failed + " failed of " + (passed + failed)
            : passed + " passed"));
        assertEquals("failed workflow tests", 0, failed);
        assertTrue("No workflow test ran.", passed > 0);
    }
}

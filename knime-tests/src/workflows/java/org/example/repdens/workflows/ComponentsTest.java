package org.example.repdens.workflows;

import static org.junit.Assert.assertEquals;

import java.util.List;

import org.junit.Test;
import org.knime.core.node.wizard.page.WizardPageUtil;
import org.knime.core.node.workflow.NodeID;
import org.knime.core.node.workflow.SubNodeContainer;
import org.knime.core.node.workflow.WorkflowAnnotationID;
import org.knime.core.node.workflow.WorkflowManager;

/** What a component's page, and so a data app or a report, shows of the nodes. */
public final class ComponentsTest extends InNewFlow {
    private static NodeID collapse(WorkflowManager manager, NodeID node) {
        return manager.collapseIntoMetaNode(new NodeID[] {node}, new WorkflowAnnotationID[0], "Inner")
            .getCollapsedMetanodeID();
    }

    /** KNIME hides only the views of its older kind of nodes, so this is what the manual advises. */
    @Test
    public void aMetanodeKeepsFitsViewOffThePage() throws Exception {
        NodeID component = collapse(flow.manager(), fitInUsualFamily(TableSource.of(TableSource.usual())).id());
        flow.manager().convertMetaNodeToSubNode(component);
        WorkflowManager inside = flow.manager().getNodeContainer(component, SubNodeContainer.class, true)
            .getWorkflowManager();
        NodeID fit = WizardPageUtil.getWizardPageNodes(inside, true).get(0).getID();
        assertEquals("Repeated Density Fit", inside.getNodeContainer(fit).getName());

        collapse(inside, fit);
        flow.manager().executeAllAndWaitUntilDone();
        assertEquals(List.of(true, List.of()), List.of(inside.getNodeContainerState().isExecuted(),
            WizardPageUtil.getWizardPageNodes(inside, true)));
    }
}

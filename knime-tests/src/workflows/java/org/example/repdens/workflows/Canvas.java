package org.example.repdens.workflows;

import org.knime.core.node.workflow.AnnotationData;
import org.knime.core.node.workflow.NodeAnnotationData;
import org.knime.core.node.workflow.NodeContainerMetadata.ContentType;
import org.knime.core.node.workflow.NodeUIInformation;
import org.knime.core.node.workflow.WorkflowMetadata;
import org.knime.shared.workflow.def.AnnotationDataDef.ContentTypeEnum;

/** What a workflow shows in KNIME's editor: columns of nodes, each in a box that explains it. */
record Canvas(Flow flow) {
    private static final int COLUMN_WIDTH = 320;
    private static final int ROW_HEIGHT = 150;
    private static final int ROWS = 2;
    private static final int GAP = 20;
    private static final int HEADING_HEIGHT = 130;
    private static final int TEXT_HEIGHT = 240;
    private static final int NODE_SIZE = 32;
    private static final int GREY = 0xC0C4C6;

    /** Across the columns, and as the workflow's description. */
    void heading(int columns, String html) {
        box(0, 0, columns * COLUMN_WIDTH - GAP, HEADING_HEIGHT - GAP, html);
        flow.manager().setContainerMetadata(WorkflowMetadata.fluentBuilder().withContentType(ContentType.HTML)
            .withLastModifiedNow().withDescription(html).build());
    }

    void explain(int column, String html) {
        box(column * COLUMN_WIDTH, HEADING_HEIGHT, COLUMN_WIDTH - GAP, TEXT_HEIGHT + ROWS * ROW_HEIGHT, html);
    }

    void place(FlowNode node, int column, int row, String label) {
        node.container().setUIInformation(NodeUIInformation.builder().setNodeLocation(
            column * COLUMN_WIDTH + (COLUMN_WIDTH - GAP - NODE_SIZE) / 2,
            HEADING_HEIGHT + TEXT_HEIGHT + row * ROW_HEIGHT + NODE_SIZE, -1, -1).build());
        node.container().getNodeAnnotation().copyFrom(NodeAnnotationData.createFromObsoleteCustomName(label), false);
    }

    private void box(int x, int y, int width, int height, String html) {
        AnnotationData box = new AnnotationData();
        box.setContentType(ContentTypeEnum.HTML);
        box.setText(html.strip().replace('\n', ' '));
        box.setDimension(x, y, width, height);
        box.setBgColor(0xFFFFFF);
        box.setBorderColor(GREY);
        box.setBorderSize(2);
        flow.manager().addWorkflowAnnotation(box, -1);
    }
}

package org.example.repdens.knime.evaluation;

import java.util.List;

import org.example.repdens.core.evaluation.EvaluateStep;
import org.example.repdens.core.evaluation.Evaluated;
import org.example.repdens.core.view.PageKind;
import org.example.repdens.core.view.Pictures;
import org.example.repdens.knime.adapter.Cells;
import org.example.repdens.knime.adapter.Execution;
import org.example.repdens.knime.adapter.Images;
import org.example.repdens.knime.adapter.KnimeTable;
import org.example.repdens.knime.adapter.Models;
import org.example.repdens.knime.adapter.Ports;
import org.example.repdens.knime.adapter.WebViews;
import org.example.repdens.knime.port.ComparisonPortObject;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.node.DefaultModel.ConfigureInput;
import org.knime.node.DefaultModel.ConfigureOutput;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;

/** Repeated Density Evaluation. Saved workflows name this class. */
public final class EvaluationNodeFactory extends DefaultNodeFactory {
    private static final int PICTURE = 2;
    private static final String DESCRIPTION = """
        <p>Does learning from all groups help on your data? This node trains on some groups and tests on the others.
        Each tested value is left out in turn, the group's density is estimated from the rest, and the estimator is
        charged for how surprised it is by that value (leave-one-out cross-entropy; lower is better).</p>
        <p>It compares the Fit node's methods with the usual rivals, such as each group's own kernel density estimate
        (KDE), all groups pooled into one, a normal mixed model, the index flood and the extreme value distribution
        (GEV). For the high or the low values, it counts how often each estimator's 10% and 1% levels were passed.
        The view says whether learning from the other groups helps and by how much, and whether the covariates do.
        Where these vary within groups, each value is foretold from those of its own row.</p>
        <p><b>When to use it.</b> Once for a new kind of data, with the settings that you give <i>Repeated Density
        Training</i>. A difference of less than twice its standard error (<i>excess_se</i>) may be chance. If pooling
        all groups does best, the groups hardly differ.</p>
        """;

    public EvaluationNodeFactory() {
        super(DefaultNode.create().name("Repeated Density Evaluation").icon("evaluation.png")
            .shortDescription("Compares ways of estimating small groups' distributions on your own data.")
            .fullDescription(DESCRIPTION).sinceVersion(5, 8, 0)
            .dynamicPorts(ports -> new Ports(ports)
                .inputTable("Values", "One value in each row, with the group that it belongs to.")
                .outputTable("Comparison", "A row for each band of group sizes and each estimator: its mean "
                    + "cross-entropy, and how far it falls behind the best (excess).")
                .outputTable("Per group", "The cross-entropy of each estimator in each tested group.")
                .optionalOutput("Picture", "How far each estimator falls behind the best, as a PNG image. For a "
                    + "report, connect it to an Image View.", ImagePortObject.TYPE))
            .model(model -> Models.of(model.parametersClass(EvaluationParameters.class),
                EvaluationNodeFactory::configure, EvaluationNodeFactory::execute))
            .addView(view -> WebViews.nodeView(view, PageKind.EVALUATION, "Whether learning from the other groups "
                + "helps, and how far each estimator falls behind the best, by group size."))
            .nodeType(NodeType.Other)
            .keywords("cross-validation", "leave-one-out", "cross-entropy", "scorer", "compare", "KDE", "GEV"));
    }

    private static EvaluateStep prepare(EvaluationParameters settings, DataTableSpec table) {
        return EvaluateStep.prepare(settings.training(), settings.options(), settings.columns(), Cells.columns(table));
    }

    private static List<String> configure(ConfigureInput in, ConfigureOutput out) {
        DataTableSpec table = in.getInTableSpec(0);
        EvaluateStep step = prepare(in.getParameters(), table);
        out.setOutSpec(0, Cells.spec(step.summaryLayout(), table));
        out.setOutSpec(1, Cells.spec(step.groupsLayout(), table));
        if (in.getOutPortTypes().length > PICTURE) {
            out.setOutSpec(PICTURE, Images.spec());
        }
        return step.notes();
    }

    private static void execute(Execution run) {
        BufferedDataTable rows = run.in().getInTable(0);
        DataTableSpec table = rows.getDataTableSpec();
        EvaluateStep step = prepare(run.in().getParameters(), table);
        Evaluated<DataCell> evaluated = step.run(new KnimeTable(rows), run.monitor());
        run.output(0, "Comparison", Cells.spec(step.summaryLayout(), table), evaluated::writeSummary);
        run.output(1, "Tested", Cells.spec(step.groupsLayout(), table), evaluated::writeGroups);
        if (run.hasOutput(PICTURE)) {
            run.output(PICTURE, Images.of(Pictures.evaluation(evaluated.comparison())));
        }
        run.show(new ComparisonPortObject(evaluated.comparison()));
        run.warn(step.notes());
        run.warn(evaluated.warnings());
    }
}

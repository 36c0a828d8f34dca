package org.example.repdens.knime.training;

import java.util.List;

import org.example.repdens.core.steps.train.TrainStep;
import org.example.repdens.core.steps.train.Trained;
import org.example.repdens.knime.adapter.Cells;
import org.example.repdens.knime.adapter.Execution;
import org.example.repdens.knime.adapter.KnimeTable;
import org.example.repdens.knime.adapter.Models;
import org.example.repdens.knime.adapter.Ports;
import org.example.repdens.knime.port.FamilyPortObject;
import org.example.repdens.knime.port.FamilyPortSpec;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultModel.ConfigureInput;
import org.knime.node.DefaultModel.ConfigureOutput;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;

/** Repeated Density Training. Saved workflows name this class. */
public final class TrainingNodeFactory extends DefaultNodeFactory {
    private static final int COVARIATES = 4;
    private static final String DESCRIPTION = """
        <p>You have one measurement in many groups: rainfall at stations, delays at airports, ages by diagnosis. A few
        groups have plenty of values and most have a handful. This node learns from all of them what a typical
        distribution looks like and in which ways the groups differ. The result is a <i>family</i> of shapes.</p>
        <p>Connect the family to <i>Repeated Density Fit</i> to estimate each group's whole distribution, and to
        <i>Repeated Density View</i> to see what was learnt. <i>Repeated Density Evaluation</i> says whether this beats
        treating each group alone.</p>
        <p><b>What to choose.</b> The columns are usually enough: the node finds the scale, and piles, caps or lists,
        by itself. As covariates, add what else you know about each group or row. The advanced settings take survey
        weights, codes for missing values, coordinates, and the published method on which this one builds: Qiu, Dai and
        Zhu, <i>Nonparametric Estimation of Repeated Densities with Heterogeneous Sample Sizes</i> (2022).</p>
        <p><b>Limits.</b> One measurement. Without a time column, a group's values are taken as independent, with no
        trend. Whatever is left out, such as a missing value or a stray one, is named in a warning.</p>
        """;

    public TrainingNodeFactory() {
        super(DefaultNode.create().name("Repeated Density Training").icon("training.png")
            .shortDescription("Learns the typical shapes of a measurement's distribution from many groups.")
            .fullDescription(DESCRIPTION).sinceVersion(5, 8, 0)
            .dynamicPorts(ports -> new Ports(ports)
                .inputTable("Values", "One value in each row, with the group that it belongs to.")
                .output("Family", "The shapes that were learnt. Model Writer stores them.",
                    FamilyPortObject.TYPE)
                .outputTable("Components", "A row for each way in which groups differ (principal component), with "
                    + "its eigenvalue and its share of the variance.")
                .outputTable("Functions", "The population's density and each component's eigenfunction, at each "
                    + "point of the grid.")
                .outputTable("Training groups", "A row for each group: its number of values, whether it was used "
                    + "or why not, and its score on each component.")
                .optionalOutput("Covariates", "A row for each covariate, with its share in how the groups differ in "
                    + "level, spread and shape.", BufferedDataTable.TYPE))
            .model(model -> Models.of(model.parametersClass(TrainingParameters.class), TrainingNodeFactory::configure,
                TrainingNodeFactory::execute))
            .nodeType(NodeType.Learner)
            .keywords("distribution", "density estimation", "small groups", "pooling", "functional PCA", "learner",
                "flood", "extreme value", "censored", "survival", "detection limit"));
    }

    private static TrainStep prepare(TrainingParameters settings, DataTableSpec table) {
        return TrainStep.prepare(settings.training(), settings.columns(), Cells.columns(table));
    }

    private static List<String> configure(ConfigureInput in, ConfigureOutput out) {
        DataTableSpec table = in.getInTableSpec(0);
        TrainStep step = prepare(in.getParameters(), table);
        out.setOutSpec(0, new FamilyPortSpec(step.familySpec(), List.of()));
        out.setOutSpec(1, Cells.spec(step.componentsLayout(), table));
        out.setOutSpec(2, Cells.spec(step.functionsLayout(), table));
        out.setOutSpec(3, Cells.spec(step.groupsLayout(), table));
        if (in.getOutPortTypes().length > COVARIATES) {
            out.setOutSpec(COVARIATES, Cells.spec(step.covariatesLayout(), table));
        }
        return step.notes();
    }

    private static void execute(Execution run) {
        BufferedDataTable rows = run.in().getInTable(0);
        DataTableSpec table = rows.getDataTableSpec();
        TrainStep step = prepare(run.in().getParameters(), table);
        Trained<DataCell> trained = step.run(new KnimeTable(rows), run.monitor());
        run.output(0, new FamilyPortObject(trained.family(), List.of()));
        run.output(1, "Component", Cells.spec(step.componentsLayout(), table), trained::writeComponents);
        run.output(2, "Function", Cells.spec(step.functionsLayout(), table), trained::writeFunctions);
        run.output(3, "Trained", Cells.spec(step.groupsLayout(), table), trained::writeGroups);
        if (run.hasOutput(COVARIATES)) {
            run.output(COVARIATES, "Covariate", Cells.spec(step.covariatesLayout(), table), trained::writeCovariates);
        }
        run.warn(step.notes());
        run.warn(trained.warnings());
    }
}

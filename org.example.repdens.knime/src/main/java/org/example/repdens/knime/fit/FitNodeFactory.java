package org.example.repdens.knime.fit;

import java.util.List;
import java.util.Optional;

import org.example.repdens.core.steps.fit.FitStep;
import org.example.repdens.core.view.PageKind;
import org.example.repdens.knime.adapter.Cells;
import org.example.repdens.knime.adapter.Execution;
import org.example.repdens.knime.adapter.KnimeTable;
import org.example.repdens.knime.adapter.Models;
import org.example.repdens.knime.adapter.ResultTable;
import org.example.repdens.knime.adapter.WebViews;
import org.example.repdens.knime.port.FamilyPortObject;
import org.example.repdens.knime.port.FamilyPortSpec;
import org.example.repdens.knime.port.FittedPortObject;
import org.example.repdens.knime.port.FittedPortSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultModel.ConfigureInput;
import org.knime.node.DefaultModel.ConfigureOutput;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;

/** Repeated Density Fit. Saved workflows name this class. */
public final class FitNodeFactory extends DefaultNodeFactory {
    private static final String DESCRIPTION = """
        <p>Estimates each group's whole distribution within the family that <i>Repeated Density Training</i> has
        learnt. A group with a handful of values borrows its shape from the others; a large one follows its own data.
        The groups can be those of the training or new ones.</p>
        <p>The summary has each group's mean, standard deviation, quantiles and return levels, with intervals. Read its
        <i>status</i> column: it says <i>ok</i>, or what to keep in mind about that group. Open the view to look at
        single groups.</p>
        <p><b>What to choose.</b> List the quantiles and return periods that you need. Keep the method at MAP unless
        <i>Repeated Density Evaluation</i> favours BLUP; MLE is for large groups only. The paper's estimates are those
        of a family trained by the paper's method, with the components chosen by AIC.</p>
        <p><b>Limits.</b> No estimate lies outside the family's range. The intervals allow for the group having few
        values, but take the family as known.</p>
        """;

    public FitNodeFactory() {
        super(DefaultNode.create().name("Repeated Density Fit").icon("fit.png")
            .shortDescription("Estimates each group's distribution, quantiles and return levels, even from few values.")
            .fullDescription(DESCRIPTION).sinceVersion(5, 8, 0)
            .ports(ports -> ports
                .addInputPort("Family", "From Repeated Density Training or Model Reader.", FamilyPortObject.TYPE)
                .addInputTable("Values", "One value in each row, with the group that it belongs to.")
                .addOutputTable("Summary", "A row for each group: its size, mean and standard deviation, quantiles "
                    + "(q0.5) and return levels (rl30) with their intervals, its parameters and a status.")
                .addOutputTable("Curves", "Each group's density, cumulative probability (cdf) and band at each point "
                    + "x of the grid. Empty if the curves are switched off.")
                .addOutputPort("Fitted densities", "For Repeated Density Predictor.", FittedPortObject.TYPE))
            .model(model -> Models.of(model.parametersClass(FitParameters.class), FitNodeFactory::configure,
                FitNodeFactory::execute))
            .addView(view -> WebViews.nodeView(view, PageKind.FIT, "Search for a group, and see its density, band, "
                + "data and return levels beside the population's, and how far it was drawn towards the population."))
            .nodeType(NodeType.Learner)
            .keywords("distribution", "quantile", "percentile", "return level", "shrinkage", "MAP", "BLUP", "MLE"));
    }

    private static FitStep prepare(FitParameters settings, FamilyPortSpec family, DataTableSpec table) {
        return FitStep.prepare(family.family(), settings.options(), settings.columns(), Cells.columns(table));
    }

    private static List<String> configure(ConfigureInput in, ConfigureOutput out) {
        DataTableSpec table = in.getInTableSpec(1);
        FitStep step = prepare(in.getParameters(), in.getInPortSpec(0), table);
        out.setOutSpec(0, Cells.spec(step.summaryLayout(), table));
        out.setOutSpec(1, Cells.spec(step.curvesLayout(), table));
        out.setOutSpec(2, new FittedPortSpec(step.fittedSpec()));
        return step.notes();
    }

    private static void execute(Execution run) {
        FitParameters settings = run.in().getParameters();
        FamilyPortObject family = run.in().getInPortObject(0);
        BufferedDataTable rows = run.in().getInTable(1);
        DataTableSpec table = rows.getDataTableSpec();
        FitStep step = prepare(settings, family.getSpec(), table);
        ResultTable summary = run.newTable(Cells.spec(step.summaryLayout(), table));
        ResultTable curves = run.newTable(Cells.spec(step.curvesLayout(), table));
        FitStep.Result result = step.run(family.family(), new KnimeTable(rows), summary,
            settings.curves ? Optional.of(curves) : Optional.empty(), run.monitor());
        FittedPortObject fitted = new FittedPortObject(result.densities());
        run.output(0, summary.finish());
        run.output(1, curves.finish());
        run.output(2, fitted);
        run.show(fitted);
        run.warn(step.notes());
        run.warn(result.warnings());
    }
}

package org.example.repdens.knime.predictor;

import java.util.List;

import org.example.repdens.core.steps.predict.PredictStep;
import org.example.repdens.core.steps.predict.Predictor;
import org.example.repdens.knime.adapter.Cells;
import org.example.repdens.knime.adapter.Execution;
import org.example.repdens.knime.adapter.KnimeRow;
import org.example.repdens.knime.adapter.Models;
import org.example.repdens.knime.port.FittedPortObject;
import org.example.repdens.knime.port.FittedPortSpec;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.container.AbstractCellFactory;
import org.knime.core.data.container.ColumnRearranger;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultModel.ConfigureInput;
import org.knime.node.DefaultModel.ConfigureOutput;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;

/** Repeated Density Predictor. Saved workflows name this class. */
public final class PredictorNodeFactory extends DefaultNodeFactory {
    private static final String DESCRIPTION = """
        <p>How unusual is this storm at this station? This node places each row's value within the distribution that
        <i>Repeated Density Fit</i> estimated for its group, and appends:</p>
        <ul>
        <li><b>density</b>: the height of the group's density at the value;</li>
        <li><b>percentile</b>: the share of the group's values that are lower, from 0 to 100;</li>
        <li><b>return_period</b>: one in so many of the group's values is higher. With yearly maxima it is in years;
        </li>
        <li><b>status</b>: <i>ok</i>, or what to keep in mind about the row.</li>
        </ul>
        <p>A group that was not fitted gets the population's density, and is marked. Above the family's range there is
        no return period.</p>
        <p><b>When to use it.</b> To score new values or find unusual ones. For the opposite question, which value is
        reached once in 30 times, set return periods in the Fit node. Choose as many group columns as the fit had, in
        the same order; their names may differ.</p>
        """;

    public PredictorNodeFactory() {
        super(DefaultNode.create().name("Repeated Density Predictor").icon("predictor.png")
            .shortDescription("Says how unusual each row's value is within its own group.")
            .fullDescription(DESCRIPTION).sinceVersion(5, 8, 0)
            .ports(ports -> ports
                .addInputPort("Fitted densities", "From Repeated Density Fit.", FittedPortObject.TYPE)
                .addInputTable("New values", "One value in each row, with the group that it belongs to.")
                .addOutputTable("Scored values", "The same rows, with density, percentile, return period and status."))
            .model(model -> Models.of(model.parametersClass(PredictorParameters.class),
                PredictorNodeFactory::configure, PredictorNodeFactory::execute))
            .nodeType(NodeType.Predictor)
            .keywords("percentile", "return period", "anomaly", "outlier", "score", "apply"));
    }

    private static PredictStep prepare(PredictorParameters settings, FittedPortSpec fitted, DataTableSpec table) {
        return PredictStep.prepare(fitted.fitted(), settings.columns(), Cells.columns(table));
    }

    private static List<String> configure(ConfigureInput in, ConfigureOutput out) {
        DataTableSpec table = in.getInTableSpec(1);
        PredictStep step = prepare(in.getParameters(), in.getInPortSpec(0), table);
        out.setOutSpec(0, Cells.spec(step.layout(), table));
        return step.notes();
    }

    /** KNIME stores only the new columns, and the rows keep their IDs. */
    private static void execute(Execution run) throws CanceledExecutionException {
        FittedPortObject fitted = run.in().getInPortObject(0);
        BufferedDataTable rows = run.in().getInTable(1);
        PredictStep step = prepare(run.in().getParameters(), fitted.getSpec(), rows.getDataTableSpec());
        Predictor predictor = step.newPredictor(fitted.densities(), run.monitor());
        ColumnRearranger columns = new ColumnRearranger(rows.getDataTableSpec());
        columns.append(new AbstractCellFactory(Cells.addedColumns(step.layout())) {
            @Override
            public DataCell[] getCells(DataRow row) {
                return Cells.row(List.of(), predictor.predict(new KnimeRow(row)));
            }
        });
        ExecutionContext context = run.in().getExecutionContext();
        run.output(0, context.createColumnRearrangeTable(rows, columns, context));
        run.warn(step.notes());
        run.warn(predictor.warnings());
    }
}

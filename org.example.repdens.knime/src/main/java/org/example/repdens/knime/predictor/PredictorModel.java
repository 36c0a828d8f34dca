package org.example.repdens.knime.predictor;

import java.io.File;
import java.util.List;
import java.util.stream.Stream;

import org.example.repdens.core.Monitor;
import org.example.repdens.core.steps.fit.FittedSpec;
import org.example.repdens.core.steps.predict.PredictStep;
import org.example.repdens.core.steps.predict.Predictor;
import org.example.repdens.core.table.Row;
import org.example.repdens.knime.adapter.Cells;
import org.example.repdens.knime.adapter.KnimeMonitor;
import org.example.repdens.knime.adapter.KnimeRow;
import org.example.repdens.knime.adapter.KnimeTable;
import org.example.repdens.knime.adapter.ModelNodeFactory;
import org.example.repdens.knime.adapter.Models;
import org.example.repdens.knime.adapter.ResultTable;
import org.example.repdens.knime.port.FittedPortObject;
import org.example.repdens.knime.port.FittedPortSpec;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.append.AppendedColumnRow;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.KNIMEException;
import org.knime.core.node.NodeModel;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortType;
import org.knime.core.node.streamable.InputPortRole;
import org.knime.core.node.streamable.PartitionInfo;
import org.knime.core.node.streamable.PortInput;
import org.knime.core.node.streamable.PortObjectInput;
import org.knime.core.node.streamable.PortOutput;
import org.knime.core.node.streamable.RowInput;
import org.knime.core.node.streamable.RowOutput;
import org.knime.core.node.streamable.StreamableOperator;

/** Appends the core's cells to each row: of a whole table, or as the rows come in a streamed component. */
final class PredictorModel extends NodeModel {
    private static final int FITTED = 0;
    private static final int TABLE = 1;
    /** Of the progress bar. */
    private static final double FITTING_SHARE = 0.3;
    private static final double JOINING_SHARE = 0.1;

    private PredictorParameters settings = new PredictorParameters();

    PredictorModel() {
        super(new PortType[] {FittedPortObject.TYPE, BufferedDataTable.TYPE}, new PortType[] {BufferedDataTable.TYPE});
    }

    private PredictStep prepare(PortObjectSpec... specs) throws InvalidSettingsException {
        FittedSpec fitted = ((FittedPortSpec) specs[FITTED]).fitted();
        return Models.checked(() -> PredictStep.prepare(fitted, settings.columns(),
            Cells.columns((DataTableSpec) specs[TABLE]), settings.forecasting()).withSuffix(settings.suffix()));
    }

    @Override
    protected PortObjectSpec[] configure(PortObjectSpec[] specs) throws InvalidSettingsException {
        PredictStep step = prepare(specs);
        Models.warn(step.notes(), this::setWarningMessage);
        return new PortObjectSpec[] {Cells.spec(step.layout(), (DataTableSpec) specs[TABLE])};
    }

    /** Only the columns that the step needs are read, and only the new ones are stored. The rows keep their IDs. */
    @Override
    protected PortObject[] execute(PortObject[] inputs, ExecutionContext context)
        throws InvalidSettingsException, CanceledExecutionException, KNIMEException {
        FittedPortObject fitted = (FittedPortObject) inputs[FITTED];
        BufferedDataTable rows = (BufferedDataTable) inputs[TABLE];
        PredictStep step = prepare(fitted.getSpec(), rows.getDataTableSpec());
        BufferedDataTable added = Models.execute(() -> {
            KnimeTable table = new KnimeTable(rows);
            Monitor monitor = new KnimeMonitor(context);
            Predictor predictor = step.newPredictor(fitted.densities(), monitor.part(0, FITTING_SHARE));
            predictor.fitAhead(table);
            BufferedDataContainer cells = ResultTable.container(context,
                new DataTableSpec(Cells.addedColumns(step.layout())));
            table.scan(step.columns().indices(), row -> cells.addRowToTable(
                new DefaultRow(((KnimeRow) row).row().getKey(), predict(predictor, row))),
                monitor.part(FITTING_SHARE, 1 - JOINING_SHARE));
            cells.close();
            warn(step, predictor);
            return cells.getTable();
        });
        return new PortObject[] {context.createJoinedTable(rows, added, context.createSubProgress(JOINING_SHARE))};
    }

    private static DataCell[] predict(Predictor predictor, Row<DataCell> row) {
        return Cells.row(List.of(), predictor.predict(row));
    }

    private void warn(PredictStep step, Predictor predictor) {
        Models.warn(Stream.concat(step.notes().stream(), predictor.warnings().stream()).toList(),
            this::setWarningMessage);
    }

    /** Not distributed, since the warnings count over all rows. */
    @Override
    public InputPortRole[] getInputPortRoles() {
        return new InputPortRole[] {InputPortRole.NONDISTRIBUTED_NONSTREAMABLE,
            InputPortRole.NONDISTRIBUTED_STREAMABLE};
    }

    @Override
    public StreamableOperator createStreamableOperator(PartitionInfo partition, PortObjectSpec[] specs)
        throws InvalidSettingsException {
        PredictStep step = prepare(specs);
        return new StreamableOperator() {
            @Override
            public void runFinal(PortInput[] inputs, PortOutput[] outputs, ExecutionContext context)
                throws InterruptedException, CanceledExecutionException, KNIMEException {
                FittedPortObject fitted = (FittedPortObject) ((PortObjectInput) inputs[FITTED]).getPortObject();
                warn(step, Models.execute(() -> stream(step, fitted, (RowInput) inputs[TABLE], (RowOutput) outputs[0],
                    new KnimeMonitor(context))));
            }
        };
    }

    private static Predictor stream(PredictStep step, FittedPortObject fitted, RowInput in, RowOutput out,
        Monitor monitor) throws InterruptedException {
        Predictor predictor = step.newPredictor(fitted.densities(), monitor.part(0, 0));
        for (DataRow row = in.poll(); row != null; row = in.poll()) {
            monitor.checkCancelled();
            out.push(new AppendedColumnRow(row, predict(predictor, new KnimeRow(row))));
        }
        in.close();
        out.close();
        return predictor;
    }

    @Override
    protected void saveSettingsTo(NodeSettingsWO stored) {
        ModelNodeFactory.save(settings, stored);
    }

    @Override
    protected void validateSettings(NodeSettingsRO stored) throws InvalidSettingsException {
        ModelNodeFactory.load(stored, PredictorParameters.class).validate();
    }

    @Override
    protected void loadValidatedSettingsFrom(NodeSettingsRO stored) throws InvalidSettingsException {
        settings = ModelNodeFactory.load(stored, PredictorParameters.class);
    }

    /** The node holds nothing but its settings. */
    @Override
    protected void reset() {
    }

    @Override
    protected void loadInternals(File folder, ExecutionMonitor monitor) {
    }

    @Override
    protected void saveInternals(File folder, ExecutionMonitor monitor) {
    }
}

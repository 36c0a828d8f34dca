package org.example.repdens.knime.peaks;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

import org.example.repdens.core.steps.peaks.PeaksStep;
import org.example.repdens.core.table.Value;
import org.example.repdens.knime.adapter.Cells;
import org.example.repdens.knime.adapter.Execution;
import org.example.repdens.knime.adapter.KnimeTable;
import org.example.repdens.knime.adapter.Models;
import org.example.repdens.knime.adapter.ResultTable;
import org.example.repdens.knime.port.GroupType;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultModel.ConfigureInput;
import org.knime.node.DefaultModel.ConfigureOutput;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;

/** Repeated Density Peaks. Saved workflows name this class. */
public final class PeaksNodeFactory extends DefaultNodeFactory {

    private static final String DESCRIPTION = """
        <p>Takes each group's highest or lowest value in each year, from daily or hourly values in any order.</p>
        <p><b>When to use it.</b> Before <i>Repeated Density Training</i>, when you want the level that is passed once
        in 100 years. Choose <i>year</i> as Training's time column, and <i>Repeated Density Fit</i> gives that level
        for today.</p>
        <p><b>Incomplete years</b> are left out and counted, since their peak may be missing. A season that most groups
        share, such as April to October, is a whole year.</p>
        <p><b>Other columns</b> are dropped. To keep what describes a group, such as its area, make it a group column
        here and a covariate in Training. A peak that censored values leave open is written as a limit or a range.</p>
        """;

    public PeaksNodeFactory() {
        super(DefaultNode.create().name("Repeated Density Peaks").icon("peaks.png")
            .shortDescription("Takes each group's highest or lowest value in each year.")
            .fullDescription(DESCRIPTION).sinceVersion(5, 8, 0)
            .ports(ports -> ports.addInputTable("Dated values", "One value in each row, with its group and its date.")
                .addOutputTable("Peaks", "A row for each group and whole year: the year, the value and its date."))
            .model(model -> Models.of(model.parametersClass(PeaksParameters.class), PeaksNodeFactory::configure,
                PeaksNodeFactory::execute))
            .nodeType(NodeType.Manipulator)
            .keywords("annual maximum", "block maxima", "extreme value", "flood", "drought", "water year", "low flow"));
    }

    private static PeaksStep prepare(PeaksParameters settings, DataTableSpec table) {
        return PeaksStep.prepare(settings.options(), settings.columns(), Cells.columns(table));
    }

    /** The last column gets KNIME's type for dates. */
    private static DataTableSpec spec(PeaksStep step, DataTableSpec table) {
        DataColumnSpec[] columns = Cells.spec(step.layout(), table).stream().toArray(DataColumnSpec[]::new);
        columns[columns.length - 1] = GroupType.DATE.column(columns[columns.length - 1].getName());
        return new DataTableSpec(columns);
    }

    private static List<String> configure(ConfigureInput in, ConfigureOutput out) {
        PeaksStep step = prepare(in.getParameters(), in.getInTableSpec(0));
        out.setOutSpec(0, spec(step, in.getInTableSpec(0)));
        return step.notes();
    }

    private static void execute(Execution run) {
        BufferedDataTable rows = run.in().getInTable(0);
        PeaksStep step = prepare(run.in().getParameters(), rows.getDataTableSpec());
        Function<String, DataCell> dates = GroupType.DATE.parser(run.in().getExecutionContext());
        ResultTable peaks = run.newTable("Peak", spec(step, rows.getDataTableSpec()));
        run.warn(step.notes());
        run.warn(step.run(new KnimeTable(rows), (group, added) -> {
            int last = added.size() - 1;
            peaks.add(Stream.concat(Stream.of(Cells.row(group, added.subList(0, last))),
                Stream.of(dates.apply(((Value.Text) added.get(last)).text()))).toList(), List.of());
        }, run.monitor()));
        run.output(0, peaks.finish());
    }
}

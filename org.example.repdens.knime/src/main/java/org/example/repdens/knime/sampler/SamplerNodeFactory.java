package org.example.repdens.knime.sampler;

import java.util.List;
import java.util.stream.IntStream;

import org.example.repdens.core.steps.sample.SampleStep;
import org.example.repdens.knime.adapter.Cells;
import org.example.repdens.knime.adapter.Execution;
import org.example.repdens.knime.adapter.Models;
import org.example.repdens.knime.adapter.ResultTable;
import org.example.repdens.knime.port.FittedPortObject;
import org.example.repdens.knime.port.FittedPortSpec;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultModel.ConfigureInput;
import org.knime.node.DefaultModel.ConfigureOutput;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;

/** Repeated Density Sampler. Saved workflows name this class. */
public final class SamplerNodeFactory extends DefaultNodeFactory {
    private static final String DESCRIPTION = """
        <p>Draws random values from the distribution that <i>Repeated Density Fit</i> estimated for each group.</p>
        <p><b>When to use it.</b> To feed a simulation of stock, queues or risk with values like each group's own, also
        those rarer than any in its record.</p>
        <p><b>With covariates that vary within groups,</b> the draws are for rows like each group's own, or for the
        values that are set in Fit. The node's message says which.</p>
        <p><b>If you add values up,</b> such as the demand of ten days, ask for scenarios of that size in the advanced
        settings. What is unknown about a group does not average out, so sums of single draws vary too little.</p>
        <p><b>Limits.</b> Different groups' draws are independent. If your groups have their bad days together, a sum
        over groups varies more than that of the draws.</p>
        """;

    public SamplerNodeFactory() {
        super(DefaultNode.create().name("Repeated Density Sampler").icon("sampler.png")
            .shortDescription("Draws random values from each group's distribution.")
            .fullDescription(DESCRIPTION).sinceVersion(5, 8, 0)
            .ports(ports -> ports
                .addInputPort("Fitted densities", "From Repeated Density Fit.", FittedPortObject.TYPE)
                .addOutputTable("Random values", "The group columns, the scenario if asked for, and one random value "
                    + "in each row."))
            .model(model -> Models.of(model.parametersClass(SamplerParameters.class), SamplerNodeFactory::configure,
                SamplerNodeFactory::execute))
            .nodeType(NodeType.Other)
            .keywords("random", "simulation", "Monte Carlo", "draw", "generate", "synthetic data", "safety stock"));
    }

    private static SampleStep prepare(SamplerParameters settings, FittedPortSpec port) {
        SampleStep step = SampleStep.prepare(port.fitted(), settings.draws, settings.seed);
        step = settings.namedAfterValue ? step.namedAfterValue() : step;
        return settings.scenarioSize.map(step::inScenariosOf).orElse(step);
    }

    private static DataTableSpec spec(SampleStep step, FittedPortSpec port) {
        List<String> groups = port.fitted().groupColumns();
        return Cells.spec(step.layout(), new DataTableSpec(IntStream.range(0, groups.size())
            .mapToObj(i -> port.groupTypes().get(i).column(groups.get(i))).toArray(DataColumnSpec[]::new)));
    }

    private static List<String> configure(ConfigureInput in, ConfigureOutput out) {
        FittedPortSpec port = in.getInPortSpec(0);
        out.setOutSpec(0, spec(prepare(in.getParameters(), port), port));
        return List.of();
    }

    private static void execute(Execution run) {
        FittedPortObject fitted = run.in().getInPortObject(0);
        FittedPortSpec port = fitted.getSpec();
        SampleStep step = prepare(run.in().getParameters(), port);
        run.warn(SampleStep.notes(fitted.densities()));
        ResultTable table = run.newTable("Draw", spec(step, port)).byGroup();
        run.warn(step.run(fitted.densities(), new TypedGroups(port.groupTypes(), table,
            run.in().getExecutionContext()), run.monitor()));
        run.output(0, table.finish());
    }
}

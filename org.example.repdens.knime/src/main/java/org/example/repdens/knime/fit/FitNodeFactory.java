package org.example.repdens.knime.fit;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

import org.example.repdens.core.InputException;
import org.example.repdens.core.steps.fit.FitStep;
import org.example.repdens.core.steps.fit.FittedDensities;
import org.example.repdens.core.steps.fit.FittedGroup;
import org.example.repdens.core.table.Column;
import org.example.repdens.core.view.PageKind;
import org.example.repdens.core.view.Pictures;
import org.example.repdens.knime.adapter.Cells;
import org.example.repdens.knime.adapter.Execution;
import org.example.repdens.knime.adapter.Images;
import org.example.repdens.knime.adapter.KnimeTable;
import org.example.repdens.knime.adapter.Models;
import org.example.repdens.knime.adapter.Ports;
import org.example.repdens.knime.adapter.ResultTable;
import org.example.repdens.knime.adapter.WebViews;
import org.example.repdens.knime.port.FamilyPortObject;
import org.example.repdens.knime.port.FamilyPortSpec;
import org.example.repdens.knime.port.FittedPortObject;
import org.example.repdens.knime.port.FittedPortSpec;
import org.example.repdens.knime.port.GroupType;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.node.DefaultModel.ConfigureInput;
import org.knime.node.DefaultModel.ConfigureOutput;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;

/** Repeated Density Fit. Saved workflows name this class. */
public final class FitNodeFactory extends DefaultNodeFactory {
    static final int PICTURE = 3;
    private static final String DESCRIPTION = """
        <p>Estimates each group's whole distribution within the family that <i>Repeated Density Training</i> has
        learnt. A group with a handful of values borrows its shape from the others; a large one follows its own data.
        The groups can be those of the training or new ones.</p>
        <p>The summary has each group's mean, standard deviation, quantiles and return levels, with intervals. Read its
        <i>status</i> column: it says <i>ok</i>, or what to keep in mind about that group. Open the view to sort and
        compare the groups.</p>
        <p>The advanced settings answer more questions: the chance above a threshold or between two limits, the amount
        expected above a level, the total of the next values, each group's rank, and return periods of low values.</p>
        <p>If the family was trained with covariates, the table needs those columns too. A group that has them and no
        values, such as a river with no gauge, needs one row with a missing value. Where covariates vary within groups,
        the results are for rows like each group's own, or for the values that you set in the advanced settings.</p>
        <p>With a time column, the results are for the table's latest time, over all seasons, or for the time that you
        set there. The column <i>time</i> says which. With several values a year, set the unit of the return periods
        to years.</p>
        <p><b>What to choose.</b> List the quantiles and return periods that you need. The columns are those of the
        training, unless you choose others. Leave the method automatic unless <i>Repeated Density Evaluation</i> favours
        another.</p>
        <p><b>Limits.</b> The intervals allow for the group having few values, and for what training left unknown
        about the family. Without a time column, they take the values as independent, with no trend. A family trained
        by the published method has a bounded range, which no estimate can leave.</p>
        """;

    public FitNodeFactory() {
        super(DefaultNode.create().name("Repeated Density Fit").icon("fit.png")
            .shortDescription("Estimates each group's distribution, quantiles and return levels, even from few values.")
            .fullDescription(DESCRIPTION).sinceVersion(5, 8, 0)
            .dynamicPorts(ports -> new Ports(ports)
                .input("Family", "From Repeated Density Training or Model Reader.", FamilyPortObject.TYPE)
                .inputTable("Values", "One value in each row, with the group that it belongs to.")
                .outputTable("Summary", "A row for each group: its size, mean and standard deviation, quantiles "
                    + "(q0.5) and return levels (rl30) with their intervals, and a status.")
                .outputTable("Curves", "Each group's density, cumulative probability (cdf) and band at many "
                    + "points x. Empty if the curves are switched off.")
                .output("Fitted densities", "For Repeated Density Predictor and Repeated Density Sampler.",
                    FittedPortObject.TYPE)
                .optionalOutput("Picture", "One group's density with its band and values, as a PNG image. Name the "
                    + "group in the dialog. For a report, connect it to an Image View.", ImagePortObject.TYPE))
            .model(model -> Models.of(model.parametersClass(FitParameters.class), FitNodeFactory::configure,
                FitNodeFactory::execute))
            .addView(view -> WebViews.nodeView(view, PageKind.FIT, "All groups in a table that sorts and filters, "
                + "each group's distribution and return levels, and a comparison of up to five groups."))
            .nodeType(NodeType.Learner)
            .keywords("distribution", "quantile", "percentile", "return level", "shrinkage", "MAP", "BLUP", "MLE",
                "rank", "safety stock", "excess", "specification limits", "flood", "extreme value",
                "confidence interval", "lead time", "reliability"));
    }

    private static FitStep prepare(FitParameters settings, FamilyPortSpec family, DataTableSpec table) {
        return FitStep.prepare(family.family(), settings.options(), settings.columns(), Cells.columns(table))
            .acceptingEmptyTable();
    }

    private static List<String> notes(FitStep step, FitParameters settings, FamilyPortSpec family) {
        List<String> read = step.columns().qualifiers().names();
        List<String> ignored = step.columns().table().stream().map(Column::name)
            .filter(name -> family.qualifiers().contains(name) && !read.contains(name))
            .map(name -> "Training took signs, counts or weights from \"" + name + "\", but this node ignores that "
                + "column. Choose it here too; some of these settings are advanced ones.").toList();
        return Stream.of(step.notes(), ignored, settings.doubts()).flatMap(List::stream).toList();
    }

    private static List<GroupType> groupTypes(FitStep step, DataTableSpec table) {
        return step.columns().groupNames().stream().map(name -> GroupType.of(table.getColumnSpec(name))).toList();
    }

    private static FittedGroup pictured(FittedDensities densities, FitParameters settings) {
        String name = Objects.requireNonNullElse(settings.picturedGroup, "");
        return densities.groups().stream().filter(group -> name.isEmpty() || group.key().label().equals(name))
            .findFirst().orElseThrow(() -> new InputException(densities.groups().isEmpty()
                ? "No group was fitted, so there is no picture. Remove the picture port, or check the table."
                : "The group for the picture, \"" + name + "\", was not fitted. Name one as the view does, such as \""
                    + densities.groups().get(0).key().label() + "\"."));
    }

    private static List<String> configure(ConfigureInput in, ConfigureOutput out) {
        DataTableSpec table = in.getInTableSpec(1);
        FitStep step = prepare(in.getParameters(), in.getInPortSpec(0), table);
        out.setOutSpec(0, Cells.spec(step.summaryLayout(), table));
        out.setOutSpec(1, Cells.spec(step.curvesLayout(), table));
        out.setOutSpec(2, new FittedPortSpec(step.fittedSpec(), groupTypes(step, table)));
        if (in.getOutPortTypes().length > PICTURE) {
            out.setOutSpec(PICTURE, Images.spec());
        }
        return notes(step, in.getParameters(), in.getInPortSpec(0));
    }

    private static void execute(Execution run) {
        FitParameters settings = run.in().getParameters();
        FamilyPortObject family = run.in().getInPortObject(0);
        BufferedDataTable rows = run.in().getInTable(1);
        DataTableSpec table = rows.getDataTableSpec();
        FitStep step = prepare(settings, family.getSpec(), table);
        ResultTable summary = run.newTable("Summary", Cells.spec(step.summaryLayout(), table)).byGroup();
        ResultTable curves = run.newTable("Curve", Cells.spec(step.curvesLayout(), table)).byGroup();
        FitStep.Result result = step.run(family.family(), new KnimeTable(rows), summary,
            settings.curves ? Optional.of(curves) : Optional.empty(), run.monitor());
        FittedPortObject fitted = new FittedPortObject(result.densities(), groupTypes(step, table));
        run.output(0, summary.finish());
        run.output(1, curves.finish());
        run.output(2, fitted);
        if (run.hasOutput(PICTURE)) {
            run.output(PICTURE, Images.of(Pictures.group(result.densities(), pictured(result.densities(), settings))));
        }
        run.show(fitted);
        run.warn(notes(step, settings, family.getSpec()));
        run.warn(result.warnings());
    }
}

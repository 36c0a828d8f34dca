package org.example.repdens.knime.view;

import java.util.List;

import org.example.repdens.core.view.PageKind;
import org.example.repdens.core.view.Pictures;
import org.example.repdens.knime.adapter.Execution;
import org.example.repdens.knime.adapter.Images;
import org.example.repdens.knime.adapter.Models;
import org.example.repdens.knime.adapter.WebViews;
import org.example.repdens.knime.port.FamilyPortObject;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.node.DefaultModel.ConfigureInput;
import org.knime.node.DefaultModel.ConfigureOutput;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;

/** Repeated Density View. Saved workflows name this class. */
public final class ViewNodeFactory extends DefaultNodeFactory {
    private static final String DESCRIPTION = """
        <p>Shows what <i>Repeated Density Training</i> has learnt: the population's density, and the ways in which
        groups differ from it (the modes of variation). Each is drawn as densities from low, blue, to high, red, with
        its share of the variance. Often the first moves the distribution, and the next widens or skews it.</p>
        <p><b>When to use it.</b> Look here after each training. The view says which scale was chosen, and what the
        covariates do. If a training group lies far from all others, check its data. To see single groups with their
        values, open the view of <i>Repeated Density Fit</i> instead.</p>
        <p>The node has no settings. For a report, connect its image to an <i>Image View</i>.</p>
        """;

    public ViewNodeFactory() {
        super(DefaultNode.create().name("Repeated Density View").icon("view.png")
            .shortDescription("Shows the ways in which the groups' distributions differ.")
            .fullDescription(DESCRIPTION).sinceVersion(5, 8, 0)
            .ports(ports -> ports
                .addInputPort("Family", "From Repeated Density Training or Model Reader.", FamilyPortObject.TYPE)
                .addOutputPort("Image", "The leading modes of variation, as a PNG image.", ImagePortObject.TYPE))
            .model(model -> Models.of(model.withoutParameters(), ViewNodeFactory::configure, ViewNodeFactory::execute))
            .addView(view -> WebViews.nodeView(view, PageKind.FAMILY, "The modes of variation with a slider for each "
                + "component, their shares of the variance, and the training groups' scores."))
            .nodeType(NodeType.Visualizer)
            .keywords("distribution", "modes of variation", "eigenfunction", "functional PCA", "plot"));
    }

    private static List<String> configure(ConfigureInput in, ConfigureOutput out) {
        out.setOutSpec(0, Images.spec());
        return List.of();
    }

    private static void execute(Execution run) {
        FamilyPortObject family = run.in().getInPortObject(0);
        run.monitor().report(0, "Drawing the picture");
        run.output(0, Images.of(Pictures.modes(family.family())));
        run.monitor().checkCancelled();
        run.show(family);
    }
}

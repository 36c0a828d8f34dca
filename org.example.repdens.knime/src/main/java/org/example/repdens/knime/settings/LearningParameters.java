package org.example.repdens.knime.settings;

import java.util.Optional;

import org.example.repdens.core.data.Scale;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.family.TrainingMethod;
import org.example.repdens.core.training.Training;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;

/** The settings that the two nodes which train have in common. */
public abstract class LearningParameters extends ColumnParameters {
    protected static final String METHOD_TITLE = "Way of training";
    protected static final String LIKELIHOOD_LABEL = "Likelihood, on all groups";
    protected static final String LIKELIHOOD_HELP = "Learns from every group, however small. Choose this unless you "
        + "need the paper's numbers.";
    protected static final String KDE_LABEL = "The paper's method, with kernel density pilots";
    protected static final String KDE_HELP = "Estimates each large group's density by a kernel, and learns from "
        + "those. It needs a few dozen large groups, and suits values that are not very skewed.";
    protected static final String LOGSPLINE_LABEL = "The paper's method, with logspline pilots";
    protected static final String LOGSPLINE_HELP = "The same with logspline estimates, which follow sharp peaks and "
        + "long tails better than a kernel does.";
    protected static final String BANDWIDTH_TITLE = "Bandwidth";
    protected static final String BANDWIDTH_HELP = "How much the kernel density pilots are smoothed: in the values' "
        + "unit, or in natural logarithms on the log scale. Switched off, it is the median of the groups' "
        + "Sheather-Jones bandwidths.";

    @Section(title = "Values")
    interface ValuesSection { }

    /** For the way of training, and the settings that depend on it. */
    @Section(title = "Training")
    @Advanced
    @After(ValuesSection.class)
    public interface TrainingSection { }

    /** The last of the common sections. */
    @Section(title = "Detail")
    @Advanced
    @After(TrainingSection.class)
    public interface DetailSection { }

    enum ScaleChoice {
        @Label(value = "Linear", description = "For values that can be zero or negative, or are not very skewed.")
        LINEAR,
        @Label(value = "Log", description = "For positive values with a long upper tail, such as rainfall, costs "
            + "or durations. Results are still in your own unit.")
        LOG
    }

    @Widget(title = "Scale", description = "The scale on which the shapes are learnt.")
    @ValueSwitchWidget
    @Layout(ValuesSection.class)
    ScaleChoice scale = ScaleChoice.valueOf(Training.defaults().scale().name());

    @Widget(title = "Lowest possible value", advanced = true, description = "The lower end of the range; every "
        + "density is zero below it, and training leaves out lower values. Set it where there is a natural bound, "
        + "such as 0 for a test score. Switched off, it lies a little below the data.")
    @Layout(ValuesSection.class)
    Optional<Double> lower = Optional.empty();

    @Widget(title = "Highest possible value", advanced = true, description = "The upper end of the range. No "
        + "quantile or return level can pass it, so leave room if you need long return periods. Switched off, it "
        + "lies a little above the data.")
    @Layout(ValuesSection.class)
    Optional<Double> upper = Optional.empty();

    @Widget(title = "Most components", description = "The most ways of differing between groups that the family "
        + "keeps, from 1 to " + DensityFamily.MAX_COMPONENTS + ". Results have a column for each.")
    @Layout(DetailSection.class)
    int maxComponents = Training.defaults().maxComponents();

    @Widget(title = "Grid points", description = "At how many points of the range densities are computed, from "
        + DensityFamily.MIN_GRID_SIZE + " to " + DensityFamily.MAX_GRID_SIZE + ". Use more if groups are narrow and "
        + "the range is wide; time grows in step.")
    @Layout(DetailSection.class)
    int grid = Training.defaults().gridSize();

    /** The bandwidth counts only where the dialog shows it. */
    protected final Training training(TrainingMethod method, Optional<Double> bandwidth) {
        Training training = Training.defaults().withMethod(method).withScale(Scale.valueOf(scale.name()))
            .withMaxComponents(maxComponents).withGridSize(grid);
        training = lower.map(training::withLower).orElse(training);
        training = upper.map(training::withUpper).orElse(training);
        return bandwidth.filter(given -> method == TrainingMethod.KDE).map(training::withBandwidth).orElse(training);
    }
}

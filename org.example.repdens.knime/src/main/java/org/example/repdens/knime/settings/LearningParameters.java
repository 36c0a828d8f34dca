package org.example.repdens.knime.settings;

import java.util.Optional;

import org.example.repdens.core.InputException;
import org.example.repdens.core.data.Scale;
import org.example.repdens.core.family.Alignment;
import org.example.repdens.core.family.TrainingMethod;
import org.example.repdens.core.training.Training;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.OptionalWidget;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.choices.filter.TwinlistWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;
import org.knime.node.parameters.widget.text.TextInputWidget;

/** The settings that the two nodes which train have in common. */
public abstract class LearningParameters extends ColumnParameters {
    protected static final String METHOD_TITLE = "Way of training";
    protected static final String LIKELIHOOD_LABEL = "Likelihood, on all groups";
    protected static final String LIKELIHOOD_HELP = "Learns from every group, however small, and from every kind of "
        + "value. Choose this unless you need the numbers of the published method.";
    protected static final String KDE_LABEL = "Published method, with kernel estimates";
    protected static final String KDE_HELP = "The method of Qiu, Dai and Zhu (2022). It smooths each large group's "
        + "values into a density with a kernel, and learns from those. It needs a few dozen large groups of exact "
        + "values that are not very skewed, and takes no covariates or time.";
    protected static final String LOGSPLINE_LABEL = "Published method, with logsplines";
    protected static final String LOGSPLINE_HELP = "The same with logsplines, which follow sharp peaks and long tails "
        + "better than a kernel does.";
    protected static final String MIN_SIZE_TITLE = "Minimum size of a training group";
    protected static final String BANDWIDTH_TITLE = "Bandwidth";
    protected static final String BANDWIDTH_HELP = "How much the kernel smooths: in the values' unit, or in natural "
        + "logarithms on the log scale. Switched off, it is the median of the groups' Sheather-Jones bandwidths.";
    @Section(title = "Values")
    interface ValuesSection { }

    @Section(title = "Where each group lies")
    @Advanced
    @After(ValuesSection.class)
    interface PlaceSection { }

    /** For the way of training, and the settings that depend on it. */
    @Section(title = "Training")
    @Advanced
    @After(PlaceSection.class)
    public interface TrainingSection { }

    /** The last of the common sections. */
    @Section(title = "Detail")
    @Advanced
    @After(TrainingSection.class)
    public interface DetailSection { }

    enum ScaleChoice {
        @Label(value = "Automatic", description = "The one that predicts your values better. The published method "
            + "takes the linear one.")
        AUTOMATIC,
        @Label(value = "Linear", description = "For values that can be negative, or are not very skewed.")
        LINEAR,
        @Label(value = "Log", description = "For values with a long upper tail that are never negative, such as "
            + "floods, costs or durations. Results are still in your own unit.")
        LOG
    }

    enum AlignmentChoice {
        @Label(value = "Automatic", description = "The one that predicts your values best.")
        AUTOMATIC,
        @Label(value = "None", description = "Shapes are tied to the values themselves. Right for ages, where 65 "
            + "means the same in every group.")
        NONE,
        @Label(value = "Level", description = "Groups are shifted to a common level before their shapes are compared.")
        LEVEL,
        @Label(value = "Level and spread", description = "They are also stretched. Right for rivers, where a brook's "
            + "floods have the shape of a great river's.")
        LEVEL_AND_SPREAD
    }

    interface ScaleReference extends ParameterReference<ScaleChoice> { }

    @Widget(title = "Scale", description = "The scale on which the shapes are learnt.")
    @ValueSwitchWidget
    @ValueReference(ScaleReference.class)
    @Layout(ValuesSection.class)
    ScaleChoice scale = ScaleChoice.AUTOMATIC;

    @Widget(title = "Lowest possible value", advanced = true, description = "Set it only where there is a natural "
        + "bound, such as 0 for a test score. Every density is zero below it, and training leaves out lower values.")
    @OptionalWidget(defaultProvider = BoundGuess.Lower.class)
    @Layout(ValuesSection.class)
    Optional<Double> lower = Optional.empty();

    @Widget(title = "Highest possible value", advanced = true, description = "Set it only where there is a natural "
        + "bound, such as 100 for a percentage. No quantile or return level can pass it, and training leaves out "
        + "higher values.")
    @OptionalWidget(defaultProvider = BoundGuess.Upper.class)
    @Layout(ValuesSection.class)
    Optional<Double> upper = Optional.empty();

    @Widget(title = NumberList.CODES_TITLE, advanced = true, description = NumberList.CODES_HELP
        + " The family remembers them, so later nodes leave them out too.")
    @TextInputWidget(placeholder = NumberList.CODES_PLACEHOLDER)
    @Layout(ValuesSection.class)
    String missingCodes = "";

    @Widget(title = "Time column", description = "When each value occurred: dates, dates with times, or numbers such "
        + "as years. Training then allows for a trend, seasons, years that all groups share and runs of like values, "
        + "each as far as the data show it. Results are for the latest time.")
    @ChoicesProvider(TableColumns.All.class)
    @Layout(ValuesSection.class)
    Optional<String> time = Optional.empty();

    @Widget(title = OrderChoice.TITLE, advanced = true, description = OrderChoice.HELP)
    @Layout(ValuesSection.class)
    OrderChoice dateOrder = OrderChoice.AUTOMATIC;

    @Widget(title = "Search the covariates", description = ColumnSearch.HELP)
    @ValueReference(ColumnSearch.ForCovariates.class)
    @Effect(predicate = ColumnSearch.IsWide.class, type = EffectType.SHOW)
    @Persistor(ColumnSearch.Unsaved.class)
    @Layout(ValuesSection.class)
    String covariateSearch = "";

    @Widget(title = "Covariates", description = "What else you know, as numbers or text: about a group, such as a "
        + "catchment's area, or about a row, such as an order's size. They sharpen the estimates, give one for groups "
        + "without values, and let the Predictor forecast each row. Choose only what is known before the value is. A "
        + "useless one does no harm. Later nodes find them by name.")
    @ChoicesProvider(ColumnSearch.ForCovariates.class)
    @ValueReference(ColumnSearch.Covariates.class)
    @TwinlistWidget(excludedLabel = "Available", includedLabel = "Chosen")
    @Layout(ValuesSection.class)
    String[] covariates = {};

    @Widget(title = "East coordinate", description = "With the north coordinate, where a group lies, so that "
        + "neighbours inform each other. Longitude will do.")
    @ChoicesProvider(TableColumns.Numeric.class)
    @Layout(PlaceSection.class)
    Optional<String> east = Optional.empty();

    @Widget(title = "North coordinate", description = "In the same unit as the east coordinate. Latitude will do.")
    @ChoicesProvider(TableColumns.Numeric.class)
    @Layout(PlaceSection.class)
    Optional<String> north = Optional.empty();

    @Widget(title = "Alignment of the groups", description = "What each group has of its own, which training by "
        + "likelihood sets aside before it compares their shapes.")
    @Layout(DetailSection.class)
    AlignmentChoice alignment = AlignmentChoice.AUTOMATIC;

    @Widget(title = "Maximum number of components", description = "A component is one way in which groups differ.")
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class, maxValidation = Limits.MostComponents.class)
    @Layout(DetailSection.class)
    int maxComponents = Training.defaults().maxComponents();

    @Widget(title = "Number of grid points", description = "At how many points densities are computed. More follow "
        + "finer detail, and take longer.")
    @NumberInputWidget(minValidation = Limits.LeastGrid.class, maxValidation = Limits.MostGrid.class)
    @Layout(DetailSection.class)
    int grid = Training.defaults().gridSize();

    /** The bandwidth counts only where the dialog shows it. */
    protected final Training training(TrainingMethod method, Optional<Double> bandwidth) {
        Training training = withTraits(Training.defaults().withMethod(method)).withMaxComponents(maxComponents)
            .withGridSize(grid)
            .withMissingCodes(NumberList.codes(missingCodes)).withMissingWords(NumberList.words(missingCodes));
        if (scale != ScaleChoice.AUTOMATIC) {
            training = training.withScale(Scale.valueOf(scale.name()));
        }
        if (alignment != AlignmentChoice.AUTOMATIC) {
            training = training.withAlignment(Alignment.valueOf(alignment.name()));
        }
        training = lower.map(training::withLower).orElse(training);
        training = upper.map(training::withUpper).orElse(training);
        return bandwidth.filter(given -> method == TrainingMethod.KDE).map(training::withBandwidth).orElse(training);
    }

    private Training withTraits(Training training) {
        if (ticked(east, "east coordinate").isPresent() != ticked(north, "north coordinate").isPresent()) {
            throw new InputException("A place needs both coordinates. Choose the other too, or make this one a "
                + "covariate.");
        }
        Training described = ticked(time, "time").map(training::withTime).orElse(training)
            .withDateOrder(dateOrder.order()).withCovariates(names(covariates));
        return east.isPresent() ? described.withCoordinates(east.get(), north.orElseThrow()) : described;
    }
}

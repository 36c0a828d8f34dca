package org.example.repdens.knime.predictor;

import org.example.repdens.core.steps.fit.Forecasting;
import org.example.repdens.core.steps.input.ColumnChoice;
import org.example.repdens.knime.adapter.Models;
import org.example.repdens.knime.settings.FollowingParameters;
import org.example.repdens.knime.settings.Limits;
import org.example.repdens.knime.settings.NumberList;
import org.example.repdens.knime.settings.TailChoice;
import org.example.repdens.knime.settings.UnitChoice;
import org.knime.core.node.InvalidSettingsException;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;
import org.knime.node.parameters.widget.text.TextInputWidget;

/** The Predictor node's dialog. */
@LoadDefaultsForAbsentFields
final class PredictorParameters extends FollowingParameters {
    @Section(title = "Forecast for each row")
    interface ForecastSection { }

    @Section(title = "Output")
    @Advanced
    @After(ForecastSection.class)
    interface OutputSection { }

    @Widget(title = "Quantiles", description = "Probabilities between 0 and 1, with a decimal point, separated by "
        + "commas. 0.9 gives the value that nine in ten such rows stay below. With a forecast, the table needs no "
        + "value column.")
    @TextInputWidget(placeholder = "For example " + NumberList.QUANTILES_EXAMPLE,
        patternValidation = NumberList.Syntax.class)
    @Layout(ForecastSection.class)
    String quantiles = "";

    @Widget(title = "Thresholds", description = "Values, such as a deadline, separated by commas. Each gives a column "
        + "with the chance that the row's value is above it.")
    @TextInputWidget(placeholder = "For example " + NumberList.THRESHOLDS_EXAMPLE,
        patternValidation = NumberList.Syntax.class)
    @Layout(ForecastSection.class)
    String thresholds = "";

    @Widget(title = "Return periods", advanced = true, description = "Numbers above 1, separated by commas. 30 gives "
        + "the level that one in 30 such rows exceeds.")
    @TextInputWidget(placeholder = "For example " + NumberList.PERIODS_EXAMPLE,
        patternValidation = NumberList.Syntax.class)
    @Layout(ForecastSection.class)
    String returnPeriods = "";

    @Widget(title = UnitChoice.TITLE, advanced = true, description = UnitChoice.HELP)
    @ValueSwitchWidget
    @Layout(ForecastSection.class)
    UnitChoice periodUnit = UnitChoice.AUTOMATIC;

    @Widget(title = TailChoice.TITLE, advanced = true, description = "Those that the return periods count.")
    @ValueSwitchWidget
    @Layout(ForecastSection.class)
    TailChoice tail = TailChoice.UPPER;

    @Widget(title = "Level of the intervals", advanced = true, description = "How often an interval should hold the "
        + "true quantile, level or chance: 0.9 for nine times in ten. 0 gives no intervals, and is quicker.")
    @NumberInputWidget(minValidation = IsNonNegativeValidation.class, maxValidation = Limits.BelowOne.class)
    @Layout(ForecastSection.class)
    double level = Forecasting.NONE.level();

    @Widget(title = "Suffix of the new columns", description = "Added to the name of each appended column, to tell "
        + "apart the results of several Predictors.")
    @TextInputWidget(placeholder = "None")
    @Layout(OutputSection.class)
    String suffix = "";

    Forecasting forecasting() {
        return new Forecasting(NumberList.QUANTILES.parse(quantiles), NumberList.PERIODS.parse(returnPeriods),
            tail.tail(), NumberList.THRESHOLDS.parse(thresholds), level, periodUnit.unit());
    }

    /** KNIME trims a column's name. */
    String suffix() {
        return named(suffix).orElse("").stripTrailing();
    }

    ColumnChoice columns() {
        return observed();
    }

    @Override
    public void validate() throws InvalidSettingsException {
        Models.check(this::observed);
        Models.check(() -> forecasting().columns());
    }
}

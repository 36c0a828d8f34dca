package org.example.repdens.knime.peaks;

import java.time.Month;
import java.util.Optional;

import org.example.repdens.core.steps.input.ColumnChoice;
import org.example.repdens.core.steps.peaks.PeakOptions;
import org.example.repdens.knime.adapter.Models;
import org.example.repdens.knime.settings.ColumnParameters;
import org.example.repdens.knime.settings.Limits;
import org.example.repdens.knime.settings.NumberList;
import org.example.repdens.knime.settings.OrderChoice;
import org.example.repdens.knime.settings.TableColumns;
import org.example.repdens.knime.settings.TailChoice;
import org.knime.core.node.InvalidSettingsException;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;
import org.knime.node.parameters.widget.text.TextInputWidget;

/** The Peaks node's dialog. */
@LoadDefaultsForAbsentFields
final class PeaksParameters extends ColumnParameters {

    @Widget(title = "Time column", description = "Each row's date, with or without a time of day: one of KNIME's date "
        + "types, or text such as 31.12.2024. Left empty, it is the table's only column of dates.")
    @ChoicesProvider(TableColumns.All.class)
    String time = "";

    @Widget(title = TailChoice.TITLE, description = "Each year's highest value, or its lowest.")
    @ValueSwitchWidget
    TailChoice tail = TailChoice.UPPER;

    @Widget(title = "First month of a year", description = "Choose one in which peaks are rare, so that a winter or a "
        + "drought is not cut in two: October for water years. A year bears the number of that in which it ends.")
    Month yearStart = Month.JANUARY;

    @Widget(title = "Number of days to average", description = "With 7, the peak is that of the means of seven "
        + "consecutive days, as for low flows. Its date is the last of them.")
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class, maxValidation = Limits.MostDays.class)
    int days = 1;

    @Widget(title = "Least share of a year's days", advanced = true, description = "A year with less than this share "
        + "of the table's usual days is left out, since its peak may be missing. 0 keeps all years, which is right if "
        + "the rows are events and not regular readings.")
    @NumberInputWidget(minValidation = IsNonNegativeValidation.class, maxValidation = Limits.UpToOne.class)
    double leastShare = PeakOptions.USUAL_SHARE;

    @Widget(title = NumberList.CODES_TITLE, advanced = true, description = NumberList.CODES_HELP)
    @TextInputWidget(placeholder = NumberList.CODES_PLACEHOLDER)
    String missingCodes = "";

    @Widget(title = OrderChoice.TITLE, advanced = true, description = OrderChoice.HELP)
    OrderChoice dateOrder = OrderChoice.AUTOMATIC;

    @Override
    public void validate() throws InvalidSettingsException {
        Models.check(this::options);
        Models.check(this::columns);
    }

    PeakOptions options() {
        Optional<String> column = named(time);
        return new PeakOptions(column, dateOrder.order(), NumberList.codes(missingCodes),
            NumberList.words(missingCodes), tail.tail(), yearStart, days, leastShare);
    }

    ColumnChoice columns() {
        return observed();
    }
}

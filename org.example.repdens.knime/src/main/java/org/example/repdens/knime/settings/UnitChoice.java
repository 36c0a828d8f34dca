package org.example.repdens.knime.settings;

import org.example.repdens.core.steps.fit.PeriodUnit;
import org.knime.node.parameters.widget.choices.Label;

/** A {@link PeriodUnit} in a dialog. */
public enum UnitChoice {
    @Label(value = "Automatic", description = "Values, with a warning if the table shows several a year.")
    AUTOMATIC,
    @Label(value = "Values", description = "100 means one value in 100. With one value a year, that is years.")
    VALUES,
    @Label(value = "Years", description = "100 means once in 100 years on average, as for floods over a threshold. "
        + "Each group's number of values a year comes from Training's time column.")
    YEARS;

    public static final String TITLE = "Unit of the return periods";
    public static final String HELP = "What a return period counts.";

    public PeriodUnit unit() {
        return PeriodUnit.valueOf(name());
    }
}

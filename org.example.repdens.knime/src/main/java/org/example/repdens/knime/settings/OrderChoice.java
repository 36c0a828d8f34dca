package org.example.repdens.knime.settings;

import org.example.repdens.core.data.DateOrder;
import org.knime.node.parameters.widget.choices.Label;

/** A {@link DateOrder} in a dialog. */
public enum OrderChoice {
    @Label(value = "Automatic", description = "As the column's other dates show. If they do not, the node says so.")
    AUTOMATIC,
    @Label(value = "Day first", description = "03/04/2024 is in April.")
    DAY_FIRST,
    @Label(value = "Month first", description = "03/04/2024 is in March.")
    MONTH_FIRST,
    @Label(value = "Year first", description = "24-03-04 is in 2024.")
    YEAR_FIRST;

    public static final String TITLE = "Order of dates";
    public static final String HELP = "For dates that are text.";

    public DateOrder order() {
        return DateOrder.valueOf(name());
    }
}

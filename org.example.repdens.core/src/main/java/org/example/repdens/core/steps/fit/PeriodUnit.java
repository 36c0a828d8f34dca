package org.example.repdens.core.steps.fit;

import java.util.Optional;

import org.example.repdens.core.InputException;
import org.example.repdens.core.data.TimeColumn;

/** What a return period counts. */
public enum PeriodUnit {
    /** Values, with a warning if the table shows that they are not yearly. */
    AUTOMATIC,
    VALUES,
    /** Each group's number of values a year comes from the time column. */
    YEARS;

    /** Refuses years without a time column. */
    public void requireFor(Optional<TimeColumn> time) {
        if (this == YEARS && time.isEmpty()) {
            throw new InputException("Return periods in years need a time column, and the family has none. Choose one "
                + "in training (--time). With one value a year, periods in values are years already.");
        }
    }
}

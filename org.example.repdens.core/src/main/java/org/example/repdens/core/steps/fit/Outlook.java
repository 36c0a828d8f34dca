package org.example.repdens.core.steps.fit;

import java.util.Optional;

import org.example.repdens.core.data.Traits;
import org.example.repdens.core.steps.compact.Distribution;

/** What one group's fit says of any of its rows. Any thread may use it. */
@FunctionalInterface
public interface Outlook {
    /** For a row with these covariates; only those count that vary within groups. */
    Row at(Traits covariates);

    /**
     * What a value's return period in years rests on.
     *
     * @param yearRound the row's distribution over all seasons
     * @param perYear the group's number of values a year; NaN if it is not known
     * @param doubt of that number, in the words of a status
     */
    record Yearly(Distribution yearRound, double perYear, Optional<String> doubt) { }

    /** A row's distribution, and what is foretold from it. */
    record Row(Estimate estimate, Forecasting.Forecast forecast, Optional<Yearly> yearly) implements Outlook {
        public Row(Estimate estimate, Forecasting.Forecast forecast) {
            this(estimate, forecast, Optional.empty());
        }

        /** Where no covariate varies within groups, all rows are alike. */
        @Override
        public Row at(Traits covariates) {
            return this;
        }
    }
}

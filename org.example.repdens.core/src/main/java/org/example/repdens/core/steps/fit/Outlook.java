package org.example.repdens.core.steps.fit;

import org.example.repdens.core.data.Traits;

/** What one group's fit says of any of its rows. Any thread may use it. */
@FunctionalInterface
public interface Outlook {
    /** For a row with these covariates; only those count that vary within groups. */
    Row at(Traits covariates);

    /** A row's distribution, and what is foretold from it. */
    record Row(Estimate estimate, Forecasting.Forecast forecast) implements Outlook {
        /** Where no covariate varies within groups, all rows are alike. */
        @Override
        public Row at(Traits covariates) {
            return this;
        }
    }
}

package org.example.repdens.core.steps.predict;

import java.util.Optional;

import org.example.repdens.core.data.GroupKey;
import org.example.repdens.core.data.Observation;
import org.example.repdens.core.data.Traits;
import org.example.repdens.core.steps.predict.EstimateCache.Subject;

/** What is read from a row, which outlives the row. */
sealed interface Query {
    /**
     * A row of a group.
     *
     * @param observation empty for one that is only to be foretold
     * @param covariates those that vary within groups
     */
    record Placed(GroupKey key, Subject subject, Optional<Observation> observation, Traits covariates, String location)
        implements Query { }

    /** A row without a result. */
    record Unusable(String status) implements Query { }
}

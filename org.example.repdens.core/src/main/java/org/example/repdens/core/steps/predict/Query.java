package org.example.repdens.core.steps.predict;

import org.example.repdens.core.data.GroupKey;
import org.example.repdens.core.data.Observation;
import org.example.repdens.core.steps.predict.EstimateCache.Subject;

/** What is read from a row, which outlives the row. */
sealed interface Query {
    /** A value to be placed in its group. */
    record Placed(GroupKey key, Subject subject, Observation observation, String location) implements Query { }

    /** A row without a result. */
    record Unusable(String status) implements Query { }
}

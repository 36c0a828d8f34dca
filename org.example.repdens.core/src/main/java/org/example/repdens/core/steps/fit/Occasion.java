package org.example.repdens.core.steps.fit;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;

import org.example.repdens.core.data.TimeColumn;
import org.example.repdens.core.data.Traits;
import org.example.repdens.core.fitting.FittedDensity;

/**
 * The rows that results are for; in all else they are like the group's own.
 *
 * @param covariates with the time, if they are of its season
 * @param asOf the time, if they are of all seasons
 */
record Occasion(Traits covariates, OptionalDouble asOf) {
    static Occasion of(Traits covariates) {
        return new Occasion(covariates, OptionalDouble.empty());
    }

    FittedDensity in(FittedDensity own) {
        return asOf.isPresent() ? own.asOf(asOf.getAsDouble(), covariates) : own.at(covariates);
    }

    OptionalDouble time(TimeColumn column) {
        Double time = covariates.numbers().get(column.name());
        return time == null ? asOf : OptionalDouble.of(time);
    }

    /** The same rows at this time, over all seasons. */
    Occasion asOf(TimeColumn column, double time) {
        Map<String, Double> others = new HashMap<>(covariates.numbers());
        others.remove(column.name());
        return new Occasion(new Traits(others, covariates.texts()), OptionalDouble.of(time));
    }
}

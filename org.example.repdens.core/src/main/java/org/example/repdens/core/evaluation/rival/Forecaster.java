package org.example.repdens.core.evaluation.rival;

import java.util.Optional;

import org.example.repdens.core.data.Sample;
import org.example.repdens.core.data.Traits;

/** An estimator that has learnt what it needs from the training groups. Any thread may call it. */
@FunctionalInterface
public interface Forecaster {
    /** Empty where the group's values give no estimate. */
    Optional<? extends Forecast> fit(Sample sample, Traits traits);
}

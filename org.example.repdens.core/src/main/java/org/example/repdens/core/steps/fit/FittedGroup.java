package org.example.repdens.core.steps.fit;

import org.example.repdens.core.data.GroupKey;
import org.example.repdens.core.data.Sample;

/** One group of {@link FittedDensities}. Immutable. */
public final class FittedGroup {
    private final GroupKey key;
    private final Sample sample;
    private final double[] naturalParameters;

    public FittedGroup(GroupKey key, Sample sample, double[] naturalParameters) {
        this.key = key;
        this.sample = sample;
        this.naturalParameters = naturalParameters;
    }

    public GroupKey key() {
        return key;
    }

    /** The values as they were fitted, in the user's unit; binned if more of them differ than the grid has points. */
    public Sample sample() {
        return sample;
    }

    public double[] naturalParameters() {
        return naturalParameters.clone();
    }
}

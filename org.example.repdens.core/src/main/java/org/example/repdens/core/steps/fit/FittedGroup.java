package org.example.repdens.core.steps.fit;

import java.util.Optional;

import org.example.repdens.core.data.GroupKey;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.data.Traits;
import org.example.repdens.core.steps.input.OwnLimits;

/** One group of {@link FittedDensities}. Immutable. */
public final class FittedGroup {
    private final GroupKey key;
    private final Sample sample;
    private final Traits traits;
    private final OwnLimits limits;
    private final double[] naturalParameters;
    private final String status;
    /** Null where the values are kept. */
    private final Outline outline;

    /** The array is not copied. */
    public FittedGroup(GroupKey key, Sample sample, Traits traits, OwnLimits limits, double[] naturalParameters,
        String status, Optional<Outline> outline) {
        this.key = key;
        this.sample = sample;
        this.traits = traits;
        this.limits = limits;
        this.naturalParameters = naturalParameters;
        this.status = status;
        this.outline = outline.orElse(null);
    }

    public GroupKey key() {
        return key;
    }

    /**
     * The values as they were fitted, in the user's unit; binned if very many of them differ. Where the values were
     * left out, it has only their number.
     */
    public Sample sample() {
        return sample;
    }

    /** The number of observations; zero for a group that is estimated from its covariates alone. */
    public long size() {
        return sample.size();
    }

    public Traits traits() {
        return traits;
    }

    /** For the chance between two limits. */
    public OwnLimits limits() {
        return limits;
    }

    /** They give the estimate in a bounded family. In a predictive one they only say where the group lies. */
    public double[] naturalParameters() {
        return naturalParameters.clone();
    }

    /** As in the summary. Empty if it is not known: the first format did not store it. */
    public String status() {
        return status;
    }

    /** Present where the values were left out. */
    public Optional<Outline> outline() {
        return Optional.ofNullable(outline);
    }
}

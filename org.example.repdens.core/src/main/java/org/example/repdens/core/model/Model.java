package org.example.repdens.core.model;

import org.example.repdens.core.observation.Recording;

/** What is asked of any family's model: the paper's {@link GridFamily}, or the default's {@link Population}. */
public interface Model {
    Recording recording();

    /** Whether a fit takes the value as it is. */
    boolean allows(double value);

    /** What a fit is to be given for a value, which it may not allow. */
    double admitted(double value);

    /** With the first entries of θ; the others are zero. */
    Distribution member(double[] theta);

    /** The moment coordinates of that member. */
    double[] coordinates(double[] theta);

    Edges edges();

    /** Whether its densities go on beyond the training values, and end only where no value can lie. */
    boolean hasTails();

    /** Whether a group's estimate is the member with its θ, and so needs no fit to be made again. */
    boolean estimatesAreMembers();

    /** The values that it allows, for a message. */
    String describeRange();
}

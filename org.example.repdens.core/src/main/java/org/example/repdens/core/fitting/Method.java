package org.example.repdens.core.fitting;

/** How a group's density is chosen from the family. */
public enum Method {
    /** Maximum likelihood: the group's own values alone decide. For large groups. */
    MLE,
    /** Maximum a posteriori: the natural parameters are drawn towards the population's. */
    MAP,
    /** Best linear unbiased prediction: the moment coordinates are drawn towards the population's. */
    BLUP,
    /** The average of all members, weighted by their posterior: the distribution of the group's next value. */
    PREDICTIVE,
    /** Predictive where the family allows it and all components are used, else MAP. */
    AUTOMATIC
}

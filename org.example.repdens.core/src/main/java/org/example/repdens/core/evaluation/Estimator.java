package org.example.repdens.core.evaluation;

import java.util.Locale;

/** The ways of estimating a group's density that an evaluation compares, in the order of its tables. */
public enum Estimator {
    /** This and the next two use the family trained as the user chose. */
    MLE("MLE"),
    MAP("MAP"),
    BLUP("BLUP"),
    /** This and the next two use the paper's training, when the user chose training by likelihood. */
    PAPER_MLE("Paper's MLE"),
    PAPER_MAP("Paper's MAP"),
    PAPER_BLUP("Paper's BLUP"),
    /** Uses training by likelihood, when the user chose one of the paper's ways. */
    LIKELIHOOD_MAP("Likelihood MAP"),
    KDE("Own KDE"),
    POOLED("All groups pooled"),
    GAMMA("Gamma"),
    GEV("GEV");

    private final String label;

    Estimator(String label) {
        this.label = label;
    }

    /** The name in tables, such as {@code paper_map}. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The name in charts and sentences. */
    public String label() {
        return label;
    }

    /** Whether it fits within a family that was learnt from the training groups. */
    public boolean usesFamily() {
        return compareTo(LIKELIHOOD_MAP) <= 0;
    }
}

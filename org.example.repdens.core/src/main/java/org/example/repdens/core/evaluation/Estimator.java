package org.example.repdens.core.evaluation;

import java.util.Locale;

/** The ways of estimating a group's density that an evaluation compares, in the order of its tables. */
public enum Estimator {
    /** This and the next three use the family trained as the user chose. */
    PREDICTIVE("Predictive", "the predictive estimate"),
    MLE("MLE", "MLE"),
    MAP("MAP", "MAP"),
    BLUP("BLUP", "BLUP"),
    /** The default estimate after training without the user's covariates and coordinates. */
    NO_COVARIATES("Without covariates", "the estimate without covariates"),
    /** The same without the user's time column. */
    NO_TIME("Without time", "the estimate without the time column"),
    /** This and the next two use the paper's training, when the user chose training by likelihood. */
    PAPER_MLE("Paper's MLE", "the paper's MLE"),
    PAPER_MAP("Paper's MAP", "the paper's MAP"),
    PAPER_BLUP("Paper's BLUP", "the paper's BLUP"),
    /** This and the next use training by likelihood, when the user chose one of the paper's ways. */
    LIKELIHOOD_PREDICTIVE("Likelihood, predictive", "the predictive estimate trained by likelihood"),
    LIKELIHOOD_MAP("Likelihood MAP", "MAP trained by likelihood"),
    KDE("Own values (KDE)", "each group's own values alone"),
    POOLED("One for all (pooled)", "one distribution for all groups"),
    MIXED_MODEL("Normal mixed model", "the normal mixed model"),
    MIXED_REGRESSION("Mixed model, covariates", "the normal mixed model with the same covariates"),
    INDEX_FLOOD("Index flood", "the index flood"),
    GAMMA("Gamma", "Gamma"),
    GEV("GEV", "GEV");

    private final String label;
    private final String phrase;

    Estimator(String label, String phrase) {
        this.label = label;
        this.phrase = phrase;
    }

    /** The name in tables, such as {@code paper_map}. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The name in charts. */
    public String label() {
        return label;
    }

    /** The name within a sentence. */
    String phrase() {
        return phrase;
    }

    /** Whether it fits within a family that was learnt from the training groups. */
    public boolean usesFamily() {
        return compareTo(LIKELIHOOD_MAP) <= 0;
    }
}

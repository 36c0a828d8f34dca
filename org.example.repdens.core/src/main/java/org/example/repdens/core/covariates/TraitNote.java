package org.example.repdens.core.covariates;

import org.example.repdens.core.text.Words;

/**
 * Why a covariate says less of a group than it usually does.
 *
 * @param covariate the term's name, as in {@link TermSummary#name()}
 */
public record TraitNote(String covariate, Kind kind) {
    public enum Kind {
        MISSING("is missing"),
        UNSEEN("has a category that training has not seen"),
        EXTRAPOLATED("is far outside training's range");

        private final String words;

        Kind(String words) {
            this.words = words;
        }
    }

    /** A clause for a status or a warning. */
    public String text() {
        return Words.quoted(covariate) + " " + kind.words;
    }
}

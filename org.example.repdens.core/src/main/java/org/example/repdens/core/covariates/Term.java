package org.example.repdens.core.covariates;

import java.util.Arrays;

import org.example.repdens.core.InputException;
import org.example.repdens.core.data.Traits;
import org.example.repdens.core.text.Words;

/** One addend of the regression: it turns a covariate into columns, whose coefficients are shrunk block by block. */
sealed interface Term permits Curve, Surface, Categories {
    TermSummary summary();

    boolean isKnown(Traits traits);

    /** The widths of its blocks. The coefficients of a block share one prior variance. */
    int[] blocks();

    default int width() {
        return Arrays.stream(blocks()).sum();
    }

    /** How many of its first columns serve to guess other covariates that are missing. */
    int predictors();

    /** Writes its columns, not yet centred, for traits that are known. */
    void fill(Traits traits, double[] row, int offset);

    /** How far the traits lie outside training's, in standard deviations of those. */
    default double remoteness(Traits traits) {
        return 0;
    }

    /** For each of its first columns, which are straight lines: by how much levelling off has held it back. */
    default double[] shortfalls(Traits traits) {
        return new double[0];
    }

    /** Traits with this term alone, at its most ordinary. */
    Traits typical();

    void write(FieldSink sink);

    /** @throws InputException if the traits have text under that name */
    static boolean hasNumber(Traits traits, String name) {
        String text = traits.texts().get(name);
        if (text != null) {
            throw new InputException("The covariate " + Words.quoted(name) + " must be a number, not the text "
                + Words.quoted(text) + ". Correct it, or leave it blank if it is not known.");
        }
        return traits.numbers().containsKey(name);
    }
}

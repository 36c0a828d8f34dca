package org.example.repdens.core.check;

import org.example.repdens.core.InputException;

/** What the family foretells of some groups' values below a cut, beside what occurs. Both are shares. */
public record Comparison(Stratum stratum, Cut cut, double expected, double observed) {
    public Comparison {
        if (!(expected >= 0 && expected <= 1 && observed >= 0 && observed <= 1)) {
            throw new InputException("The shares of the family's check must be from 0 to 1.");
        }
    }

    double gap() {
        return Shares.gap(expected, observed);
    }

    /** As in: the family expects 9% at or below 250; the table has 2%. */
    public String words() {
        return stratum.preface() + "the family expects " + cut.contrast(expected, observed, "the table");
    }
}

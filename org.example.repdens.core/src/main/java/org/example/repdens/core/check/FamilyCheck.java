package org.example.repdens.core.check;

import java.util.List;

import org.example.repdens.core.text.Words;

/**
 * How a family fared against its training table. It is stored with the family.
 *
 * @param settled whether training came to rest
 * @param groups how many were checked
 * @param largest the greatest size of any value or limit in the table
 * @param reach that of the uncensored values, on the sides where some are censored
 * @param usual the values, but for a rare second mode
 * @param comparisons those over all these groups, for the picture
 * @param findings the worst first
 */
public record FamilyCheck(boolean settled, int groups, double largest, Span reach, Span usual,
    List<Comparison> comparisons, List<Finding> findings) {
    /** Of either list. */
    public static final int MOST_ENTRIES = 500;
    /** For a family that has none. */
    public static final String ABSENT = "This family was not checked against its training table; each fit is still "
        + "checked against its own values.";

    public FamilyCheck {
        comparisons = List.copyOf(comparisons);
        findings = List.copyOf(findings);
    }

    public boolean passed() {
        return settled && findings.isEmpty();
    }

    /** The verdict in one sentence. */
    public String sentence() {
        if (!findings.isEmpty()) {
            return "The family does not fit its training table" + (settled ? "" : ", and training did not settle")
                + ": " + findings.get(0).worst().words()
                + (findings.size() > 1 ? " (and " + Words.count(findings.size() - 1, "lesser misfit") + ")." : ".");
        }
        return settled ? "The check found no misfit between the family and held-out values of "
            + Words.count(groups, "training group") + "." : "Training did not settle, so no result is marked ok.";
    }
}

package org.example.repdens.core.check;

/**
 * A reason not to trust a result, though the group's own values may say nothing against it.
 *
 * @param words for a status
 */
public record Doubt(Kind kind, String words) {
    /** Where the doubt comes from. */
    public enum Kind { FAMILY_MISFIT, PAST_CENSORING, SECOND_MODE, FEW_GROUPS }
}

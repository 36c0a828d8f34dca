package org.example.repdens.core.steps.fit;

import org.example.repdens.core.steps.compact.Distribution;

/**
 * A group's distribution, for the steps that go on from a fit.
 *
 * @param cautions what casts doubt on every number taken from it, in the words of a status; empty if nothing does
 */
public record Estimate(Distribution distribution, String cautions) { }

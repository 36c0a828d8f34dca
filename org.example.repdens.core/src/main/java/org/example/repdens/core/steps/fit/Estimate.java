package org.example.repdens.core.steps.fit;

import org.example.repdens.core.check.Doubts;
import org.example.repdens.core.steps.compact.Distribution;

/**
 * A group's distribution, for the steps that go on from a fit.
 *
 * @param cautions what casts doubt on every number taken from it, in the words of a status; empty if nothing does
 * @param doubts those that touch only some of its numbers
 */
public record Estimate(Distribution distribution, String cautions, Doubts doubts) { }

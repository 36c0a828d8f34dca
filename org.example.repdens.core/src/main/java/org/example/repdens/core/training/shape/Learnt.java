package org.example.repdens.core.training.shape;

import java.util.List;

import org.example.repdens.core.family.MomentPrior;
import org.example.repdens.core.family.Shapes;

/**
 * What each of the paper's ways of training finds.
 *
 * @param scores a row for each group that was used, a column for each component
 */
public record Learnt(Shapes shapes, List<MomentPrior> momentPriors, double[][] scores) { }

package org.example.repdens.core.training.likelihood;

/**
 * One group during training.
 *
 * @param totals the sum of each basis function over its values
 * @param mode its most probable coefficients so far, which each round updates in place
 */
record GroupState(double size, double[] totals, double[] mode) { }

package org.example.repdens.core.model;

/**
 * How far the groups spread along one entry of θ.
 *
 * @param lower like upper, a limit for MLE and BLUP
 */
public record Extent(double variance, double lower, double upper) { }

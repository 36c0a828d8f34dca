package org.example.repdens.core.evaluation;

/** A mean over the tested groups, with its standard error. Either is NaN where it does not exist. */
public record Measured(double value, double error) { }

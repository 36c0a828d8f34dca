package org.example.repdens.core.data;

/**
 * The column that says when each value occurred. In {@link Rows} and {@link Traits}, a time is a number under its name.
 *
 * @param clock numbers until the column has been read
 * @param order automatic where no date has needed one
 */
public record TimeColumn(String name, Clock clock, DateOrder order) { }

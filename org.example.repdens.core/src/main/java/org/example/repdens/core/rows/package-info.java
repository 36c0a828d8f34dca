/**
 * Time, and covariates that vary within groups. A mixed model says how they move each row; the family then learns from
 * what each value would have been in an ordinary row, and its estimates are moved back to the rows that are asked for.
 */
package org.example.repdens.core.rows;

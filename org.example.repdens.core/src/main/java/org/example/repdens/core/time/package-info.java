/**
 * What time does to the values: a linear mixed model of trend, seasons, shared periods and runs on the working scale.
 * Each part has a variance that the evidence sets, and that is zero where the data lack the part.
 */
package org.example.repdens.core.time;

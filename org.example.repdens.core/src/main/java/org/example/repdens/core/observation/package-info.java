/**
 * The one layer between a table's cells and the smooth model; docs/method.md has the reasoning. The smooth model
 * describes a <i>hidden</i> value, in the user's unit, and a {@link org.example.repdens.core.observation.Recording}
 * says what the table shows for it. In one direction, values become stretches of the hidden axis; in the other, a
 * smooth distribution becomes that of the recorded values. Nothing else knows of rounding, lists, caps or piles.
 */
package org.example.repdens.core.observation;

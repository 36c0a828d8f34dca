/**
 * Holds estimates against the values that they came from; see docs/check.md. It asks a density only what any user may
 * ask, and knows nothing of why a model may fail.
 */
package org.example.repdens.core.check;

/**
 * The default model, and a group's posterior in it; docs/method.md has the reasoning. Its symbols are used throughout:
 *
 * <pre>
 * y                  a hidden value, in the user's unit
 * x = a + b u        that value in the Frame, with the group's level a and spread b = exp(s)
 * t = warp(u)        the coordinate in which shapes are smooth
 * h(u) + c′ψ(t)      the log density of u, less a constant: a fixed tail h and the Splines ψ
 * ζ                  the log odds of the shared pile; it follows c in a vector of "coefficients"
 * θ                  the group's parameters: a, s and ζ less their means, then the shape components' scores
 * </pre>
 *
 * The first entries of θ, those for a and s, are the <i>placement</i>; the others are the <i>form</i>. Arrays are
 * shared, not copied, and nobody changes one after handing it on.
 */
package org.example.repdens.core.model;

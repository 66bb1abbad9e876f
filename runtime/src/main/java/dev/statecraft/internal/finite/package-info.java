/**
 * Exact inference for a state that takes finitely many values: the forward filter, the smoother,
 * draws of paths and the Viterbi path. Read {@code FiniteFilter} first, and then {@code
 * ForwardPass}.
 */
@NullMarked
package dev.statecraft.internal.finite;

import org.jspecify.annotations.NullMarked;

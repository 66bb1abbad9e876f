/**
 * Writes the exact recursions of a small model without their inner loops: {@code KalmanStepsClass}
 * for a linear Gaussian one, and {@code FiniteStepsClass} for a finite state.
 */
@NullMarked
package dev.statecraft.processor.internal.emit.recursion;

import org.jspecify.annotations.NullMarked;

/**
 * Proves that the state takes finitely many values, and derives the chain's probabilities. Start
 * with {@code FiniteState}.
 */
@NullMarked
package dev.statecraft.processor.internal.analyse.finite;

import org.jspecify.annotations.NullMarked;

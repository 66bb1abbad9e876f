/**
 * Priors, and the coordinates in which algorithms move. Start at {@code ParameterSpace}, which is
 * what samplers use. It cuts parameters into {@code ParameterRow}s, each with a {@code RowPrior}
 * and its {@code Transform}. {@code SearchSpace} is its form for optimisers, {@code ValuePrior} for
 * Gibbs updates and {@code SplitSpace} for panels; {@code PriorDraws} simulates from it.
 */
@NullMarked
package dev.statecraft.internal.prior;

import org.jspecify.annotations.NullMarked;

/**
 * Correlated particle marginal Metropolis-Hastings, in which the filter's noise is part of the
 * chain's state. Read {@code CorrelatedFilter} first, and then {@code CorrelatedRun}.
 */
@NullMarked
package dev.statecraft.internal.mcmc.correlated;

import org.jspecify.annotations.NullMarked;

/**
 * Particle marginal Metropolis-Hastings: the Metropolis chain on a filter's estimate. Read {@code
 * PmmhRun} first.
 */
@NullMarked
package dev.statecraft.internal.mcmc.pmmh;

import org.jspecify.annotations.NullMarked;

/**
 * Metropolis-Hastings on an exact or estimated likelihood, tuned in warm-up. {@code MetropolisRun}
 * sets a run up, and {@code MetropolisChain} is the chain itself.
 */
@NullMarked
package dev.statecraft.internal.mcmc.metropolis;

import org.jspecify.annotations.NullMarked;

/**
 * Finds places to start chains, where the posterior is high. {@code StartFinder} makes random
 * guesses, and climbs from the best.
 */
@NullMarked
package dev.statecraft.internal.mcmc.start;

import org.jspecify.annotations.NullMarked;

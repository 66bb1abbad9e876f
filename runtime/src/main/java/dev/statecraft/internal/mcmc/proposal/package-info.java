/**
 * What a Metropolis-Hastings chain proposes, fitted to the draws of its warm-up. Read {@code
 * Proposal} first.
 */
@NullMarked
package dev.statecraft.internal.mcmc.proposal;

import org.jspecify.annotations.NullMarked;

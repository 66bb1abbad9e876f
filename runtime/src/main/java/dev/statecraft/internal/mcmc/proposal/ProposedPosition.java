package dev.statecraft.internal.mcmc.proposal;

/**
 * A proposed position.
 *
 * @param logHastings the log of the density of the way back over that of the way there
 */
@SuppressWarnings("ArrayRecordComponent") // Moves are never compared.
public record ProposedPosition(double[] to, double logHastings) {}

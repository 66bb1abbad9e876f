/**
 * The state given all the data. Start at {@code SmoothingRun}, which smooths at given parameters by
 * an {@code ExactSmoother} or a {@code ParticleSmoother}. {@code ChainSmoothing} does so along a
 * sampler's chains.
 */
@NullMarked
package dev.statecraft.internal.smooth;

import org.jspecify.annotations.NullMarked;

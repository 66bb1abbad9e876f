/**
 * Samplers for a Gaussian state, which propose from Gaussian approximations and correct them.
 * {@code JointRun} moves the parameters and the path together, and {@code LatentScheme} moves the
 * path within a Gibbs sweep.
 */
@NullMarked
package dev.statecraft.internal.latent;

import org.jspecify.annotations.NullMarked;

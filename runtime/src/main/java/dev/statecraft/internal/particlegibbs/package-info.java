/**
 * Particle Gibbs: conditional filters, their tuning and their diagnostics. {@code
 * ConditionalFilter} is the algorithm, and {@code ParticleScheme} puts it in a Gibbs sweep.
 */
@NullMarked
package dev.statecraft.internal.particlegibbs;

import org.jspecify.annotations.NullMarked;

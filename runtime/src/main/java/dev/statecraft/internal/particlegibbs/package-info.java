/** Particle Gibbs: conditional filters, their tuning and their diagnostics. */
@NullMarked
package dev.statecraft.internal.particlegibbs;

import org.jspecify.annotations.NullMarked;

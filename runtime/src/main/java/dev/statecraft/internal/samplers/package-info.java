/**
 * The samplers as users hold them: their options, and the algorithms that those choose. Start at
 * {@link dev.statecraft.internal.samplers.ConfigurableSampler}.
 */
@NullMarked
package dev.statecraft.internal.samplers;

import org.jspecify.annotations.NullMarked;

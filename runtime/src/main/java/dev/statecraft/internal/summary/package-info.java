/**
 * Distributions along time, accumulated in bounded memory. Start at {@code Accumulator}, which has
 * a {@code Cell} for each variable at each time.
 */
@NullMarked
package dev.statecraft.internal.summary;

import org.jspecify.annotations.NullMarked;

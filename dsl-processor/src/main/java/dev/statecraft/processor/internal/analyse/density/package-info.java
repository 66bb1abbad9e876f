/**
 * The densities of the initial state and the transition, in whichever style they were written.
 * Start with {@code StateDensity}.
 */
@NullMarked
package dev.statecraft.processor.internal.analyse.density;

import org.jspecify.annotations.NullMarked;

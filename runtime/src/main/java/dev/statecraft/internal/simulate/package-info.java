/**
 * Draws states and observations from a model. Read {@link
 * dev.statecraft.internal.simulate.Simulator} first.
 */
@NullMarked
package dev.statecraft.internal.simulate;

import org.jspecify.annotations.NullMarked;

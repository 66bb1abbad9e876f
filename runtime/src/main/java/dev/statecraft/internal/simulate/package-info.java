/** Draws states and observations from a model. Read {@code Simulator} first. */
@NullMarked
package dev.statecraft.internal.simulate;

import org.jspecify.annotations.NullMarked;

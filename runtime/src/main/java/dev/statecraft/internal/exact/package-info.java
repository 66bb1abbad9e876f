/**
 * The samplers' view of a model whose state can be integrated out, by the Kalman or the forward
 * filter. Read {@code ExactModel} first.
 */
@NullMarked
package dev.statecraft.internal.exact;

import org.jspecify.annotations.NullMarked;

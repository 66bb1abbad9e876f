/** Maximum likelihood: searches of an exact or an estimated likelihood, and their results. */
@NullMarked
package dev.statecraft.internal.mle;

import org.jspecify.annotations.NullMarked;

/** Distributions along time, accumulated in bounded memory. */
@NullMarked
package dev.statecraft.internal.summary;

import org.jspecify.annotations.NullMarked;

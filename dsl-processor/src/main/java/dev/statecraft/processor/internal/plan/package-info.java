/**
 * Decides what a kernel computes, and which of its values are stored. Start with {@code Program},
 * and then {@code Storage}.
 */
@NullMarked
package dev.statecraft.processor.internal.plan;

import org.jspecify.annotations.NullMarked;

/**
 * Checks on the text of method bodies, which hold whether or not a body is understood. {@code
 * Lints} runs them all.
 */
@NullMarked
package dev.statecraft.processor.internal.read.lint;

import org.jspecify.annotations.NullMarked;

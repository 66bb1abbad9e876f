/**
 * Reads an annotated type into a model, and reports what is wrong with its declarations. Start with
 * {@code ModelReader}.
 */
@NullMarked
package dev.statecraft.processor.internal.read;

import org.jspecify.annotations.NullMarked;

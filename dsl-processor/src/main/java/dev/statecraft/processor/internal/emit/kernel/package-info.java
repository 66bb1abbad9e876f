/**
 * Writes a {@code Program} as a class whose loops run over particles, or along time. Start with
 * {@code KernelWriter}.
 */
@NullMarked
package dev.statecraft.processor.internal.emit.kernel;

import org.jspecify.annotations.NullMarked;

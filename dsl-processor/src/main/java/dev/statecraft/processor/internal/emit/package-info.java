/**
 * Writes the generated class. Start with {@code InferenceClass}: it adds the data classes, the
 * description for the runtime and the kernels, and then each {@code Feature} that the model
 * supports.
 */
@NullMarked
package dev.statecraft.processor.internal.emit;

import org.jspecify.annotations.NullMarked;

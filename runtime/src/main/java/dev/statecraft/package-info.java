/**
 * Filters, samplers and their results, as a model's generated {@code Inference} class returns them.
 * Only Statecraft implements the interfaces here, apart from {@link dev.statecraft.Move} and {@link
 * dev.statecraft.ProgressListener}. Later releases may add methods to the others, and constants to
 * the enums.
 */
@NullMarked
package dev.statecraft;

import org.jspecify.annotations.NullMarked;

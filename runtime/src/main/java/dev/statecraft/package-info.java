/**
 * Filters, samplers and their results, as a model's generated {@code Inference} class returns them.
 * Only Statecraft implements the interfaces here, apart from {@link dev.statecraft.Move} and {@link
 * dev.statecraft.ProgressListener}. Later releases may add methods to the others, and constants to
 * the enums.
 *
 * <p>A name, count or value that no call could take is an {@link IllegalArgumentException}. Data
 * that are malformed or impossible are a {@link dev.statecraft.DataException}, and a fault in a
 * model's method a {@link dev.statecraft.ModelException}. An algorithm that does not apply to the
 * model, or a run that cannot go on, is a plain {@link dev.statecraft.StatecraftException}. A run
 * whose thread is interrupted throws {@link java.util.concurrent.CancellationException}.
 */
@NullMarked
package dev.statecraft;

import org.jspecify.annotations.NullMarked;

/**
 * Calls the generated kernels, and turns whatever a model throws into a message that names its
 * line, row, state and parameters. Read {@code GuardedKernel} first.
 */
@NullMarked
package dev.statecraft.internal.kernel;

import org.jspecify.annotations.NullMarked;

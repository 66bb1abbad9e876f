/**
 * Where a command's parameters come from: {@link Assignments} reads {@code --set}, and {@link
 * SavedPosterior} the draws of a saved fit.
 */
@NullMarked
package dev.statecraft.cli.internal.parameters;

import org.jspecify.annotations.NullMarked;

/**
 * Summaries of draws, and the checks of whether chains have converged. Start at {@code
 * DrawSummary}; {@code Diagnostics} has R-hat and the effective sample sizes.
 */
@NullMarked
package dev.statecraft.internal.diagnostics;

import org.jspecify.annotations.NullMarked;

/**
 * Writes results as text, CSV and JSON. Each command has a {@link Result}, and {@link FitDirectory}
 * saves that of a fit.
 */
@NullMarked
package dev.statecraft.cli.internal.results;

import org.jspecify.annotations.NullMarked;

/**
 * Makes series of a data file, by the rules of docs/data-files.md. Start at {@code SeriesReader}.
 *
 * <p>The package {@code file} finds the header and gives the rows. {@code SeriesRows} picks out
 * those that are data, and hands them to the readers in {@code column}. Their values are then put
 * in order of time, and missing covariates are filled.
 */
@NullMarked
package dev.statecraft.cli.internal.data;

import org.jspecify.annotations.NullMarked;

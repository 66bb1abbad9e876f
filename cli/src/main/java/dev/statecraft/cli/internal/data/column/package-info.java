/**
 * Turns the cells of a column into numbers, and settles from all of them what no one cell shows:
 * the decimal mark, and the order of day and month. Start at {@code ColumnReader}.
 */
@NullMarked
package dev.statecraft.cli.internal.data.column;

import org.jspecify.annotations.NullMarked;

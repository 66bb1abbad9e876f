/**
 * What the text of one cell may mean: a number, a date, a word or a missing value. Start at {@code
 * CellText}.
 */
@NullMarked
package dev.statecraft.cli.internal.data.spelling;

import org.jspecify.annotations.NullMarked;

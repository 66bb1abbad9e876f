/**
 * Finds the header of a text file or a workbook, and hands over its rows as cells of text. Start at
 * {@code DataFile}.
 */
@NullMarked
package dev.statecraft.cli.internal.data.file;

import org.jspecify.annotations.NullMarked;

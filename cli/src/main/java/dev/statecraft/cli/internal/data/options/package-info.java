/** What the command line says about a data file. Start at {@code ReadOptions}. */
@NullMarked
package dev.statecraft.cli.internal.data.options;

import org.jspecify.annotations.NullMarked;

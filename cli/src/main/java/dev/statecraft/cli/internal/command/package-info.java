/**
 * The commands, a class for each. {@link Cli} reads a command line and runs one, and {@link
 * ModelCommand} has what they share.
 */
@NullMarked
package dev.statecraft.cli.internal.command;

import org.jspecify.annotations.NullMarked;

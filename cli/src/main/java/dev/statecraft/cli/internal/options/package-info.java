/**
 * Groups of options that commands share, each of which sets up the part of the library that it
 * names. {@link SamplerOptions} is typical, and {@link Converters} reads the values.
 */
@NullMarked
package dev.statecraft.cli.internal.options;

import org.jspecify.annotations.NullMarked;

/** The project that {@code statecraft new} writes. */
@NullMarked
package dev.statecraft.cli.internal.starter;

import org.jspecify.annotations.NullMarked;

/** Numbers and names as people type and read them, in {@link Numbers} and {@link Wording}. */
@NullMarked
package dev.statecraft.cli.internal.text;

import org.jspecify.annotations.NullMarked;

/**
 * All that the compiler knows about each distribution, one to a file. Start with {@code Family},
 * and {@code Normal} as an example of it.
 */
@NullMarked
package dev.statecraft.processor.internal.family;

import org.jspecify.annotations.NullMarked;

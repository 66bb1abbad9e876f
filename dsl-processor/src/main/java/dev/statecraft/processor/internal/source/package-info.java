/**
 * Places in the user's source, and what the compiler reports at them. {@code Problem} lists every
 * message, and {@code Finding} is how an analysis answers.
 */
@NullMarked
package dev.statecraft.processor.internal.source;

import org.jspecify.annotations.NullMarked;

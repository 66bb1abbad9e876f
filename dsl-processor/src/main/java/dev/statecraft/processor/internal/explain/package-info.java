/**
 * Writes the text that {@code explain} prints, which is also the generated class's Javadoc. Start
 * with {@code Explanation}.
 */
@NullMarked
package dev.statecraft.processor.internal.explain;

import org.jspecify.annotations.NullMarked;

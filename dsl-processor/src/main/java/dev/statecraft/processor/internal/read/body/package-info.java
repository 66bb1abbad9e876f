/**
 * Turns method bodies into expressions by running them on symbols. Whatever is not on its allow-
 * list makes the whole method opaque.
 *
 * <p>Start with {@code BodyReader}, then {@code Statements} and {@code Expressions}. A {@code Flow}
 * is one way through the body, with a {@code Value} for each variable. {@code ControlFlow} follows
 * both sides of a branch, and where they meet {@code Merger} turns what differs into selections.
 * What Java would throw goes into the {@code Journal} as checks.
 */
@NullMarked
package dev.statecraft.processor.internal.read.body;

import org.jspecify.annotations.NullMarked;

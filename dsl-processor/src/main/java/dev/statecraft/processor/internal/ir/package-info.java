/**
 * The intermediate form: a graph of typed, pure expressions with Java's exact semantics.
 *
 * <p>A method body becomes expressions of its inputs and its draws. Locals, helpers, records and
 * arrays are gone, and branches have become selections. Every operation is total, so any of them
 * can be hoisted or computed for a branch not taken; what would have thrown is a separate check.
 * Equal expressions are one object. Start with {@code Expr} and {@code Op}.
 */
@NullMarked
package dev.statecraft.processor.internal.ir;

import org.jspecify.annotations.NullMarked;

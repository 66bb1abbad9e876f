/**
 * What all generated code is made of: literals, identifiers, expressions and the runtime's class
 * names. Start with {@code ExprWriter}.
 */
@NullMarked
package dev.statecraft.processor.internal.emit.syntax;

import org.jspecify.annotations.NullMarked;

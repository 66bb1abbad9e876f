/**
 * Access to the compiler's syntax trees, and positions in them. Start with {@code ModelCopies},
 * which has a second javac resolve the bodies, and {@code SourceFile}, through which they are read.
 */
@NullMarked
package dev.statecraft.processor.internal.read.syntax;

import org.jspecify.annotations.NullMarked;

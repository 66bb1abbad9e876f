/**
 * Compiles a model's source file, caches the classes and loads them. Start at {@link ModelLoader}.
 */
@NullMarked
package dev.statecraft.cli.internal.compile;

import org.jspecify.annotations.NullMarked;

/**
 * Compiles models in memory for tests. Start with {@code Javac}.
 *
 * <p>The runtime's tests that need a compiled model are in this module, in a package for each
 * topic, such as {@code processor.kalman}. Those under {@code dev.statecraft.internal} have the
 * runtime's package names, to reach classes that are not public. Those under {@code
 * processor.internal}, {@code processor.kernel} and {@code processor.diagnostics} test the
 * processor alone.
 */
package dev.statecraft.processor.testing;

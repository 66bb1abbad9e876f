/**
 * Compiles models in memory for tests. Start with {@code Javac}.
 *
 * <p>The runtime cannot depend on the processor, so its tests that need a compiled model live in
 * this module too, in a package for each topic, such as {@code processor.kalman}. Those under
 * {@code dev.statecraft.internal} have the runtime's package names, to reach classes that are not
 * public. Those under {@code processor.internal}, {@code processor.kernel} and {@code
 * processor.diagnostics} test the processor alone.
 */
package dev.statecraft.processor.testing;

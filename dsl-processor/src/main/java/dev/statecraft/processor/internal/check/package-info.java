/**
 * Reviews a model that was read. An error is raised only for a fault that is certain.
 *
 * <p>Start with {@code Checks}. Where intervals cannot clear a value, {@code PriorSimulation} looks
 * for a call that shows the fault, and {@code Counterexample} puts that call into words.
 */
@NullMarked
package dev.statecraft.processor.internal.check;

import org.jspecify.annotations.NullMarked;

/**
 * Decides which algorithms apply to a model, and which of them {@code auto} prefers. Start with
 * {@code Findings}, which runs each analysis once and gathers the offers.
 */
@NullMarked
package dev.statecraft.processor.internal.offer;

import org.jspecify.annotations.NullMarked;

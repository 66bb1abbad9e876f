/**
 * Facts about a model, each with the reason and line where it does not hold. Here are the small
 * analyses that others share, of which {@code Ranges} and {@code Densities} come first. Each kind
 * of structure has a package below.
 */
@NullMarked
package dev.statecraft.processor.internal.analyse;

import org.jspecify.annotations.NullMarked;

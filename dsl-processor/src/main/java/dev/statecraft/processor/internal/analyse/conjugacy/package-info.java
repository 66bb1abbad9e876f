/**
 * Derives each parameter's conditional distribution given the path. Start with {@code
 * Conditionals}, which expands each term of the {@code JointDensity} in the basis of a {@code
 * ConjugateFamily}.
 */
@NullMarked
package dev.statecraft.processor.internal.analyse.conjugacy;

import org.jspecify.annotations.NullMarked;

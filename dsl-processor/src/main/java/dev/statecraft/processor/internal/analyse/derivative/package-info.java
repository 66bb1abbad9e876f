/**
 * Symbolic derivatives, and the models whose Laplace approximation they give. Start with {@code
 * LatentGaussian}.
 */
@NullMarked
package dev.statecraft.processor.internal.analyse.derivative;

import org.jspecify.annotations.NullMarked;

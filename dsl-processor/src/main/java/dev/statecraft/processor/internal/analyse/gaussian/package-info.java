/**
 * Proves that a model, or its state alone, is linear and Gaussian, and extracts its matrices. Start
 * with {@code GaussianState}, and then {@code LinearGaussian}.
 */
@NullMarked
package dev.statecraft.processor.internal.analyse.gaussian;

import org.jspecify.annotations.NullMarked;

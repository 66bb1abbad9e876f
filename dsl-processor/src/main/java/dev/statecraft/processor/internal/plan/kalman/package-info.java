/**
 * The matrices of a Gaussian model, and the Kalman recursions written out as expressions. Start
 * with {@code KalmanRecursions}.
 */
@NullMarked
package dev.statecraft.processor.internal.plan.kalman;

import org.jspecify.annotations.NullMarked;

/**
 * The Kalman filter, smoother and simulation smoother. Read {@code GaussianFilter} first. {@code
 * KalmanPasses} runs the steps that the compiler unrolled, or else {@code LoopedSteps}, whose
 * arithmetic is in {@code SquareRootBelief}.
 */
@NullMarked
package dev.statecraft.internal.kalman;

import org.jspecify.annotations.NullMarked;

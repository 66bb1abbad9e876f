/**
 * Whole paths of the state, and formulas evaluated along them. Read {@code Timeline} first, and
 * then {@code Path} and {@code Evaluator}. {@code ExactFilter} is what the Kalman and forward
 * filters have in common.
 */
@NullMarked
package dev.statecraft.internal.path;

import org.jspecify.annotations.NullMarked;

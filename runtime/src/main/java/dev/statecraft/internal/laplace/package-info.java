/**
 * The Laplace approximation to the path of a linear and Gaussian state, given any smooth data. Read
 * {@code Laplace} first.
 */
@NullMarked
package dev.statecraft.internal.laplace;

import org.jspecify.annotations.NullMarked;

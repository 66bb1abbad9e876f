/**
 * The built-in distributions: what arguments each takes, and its density. Their draws are in {@code
 * internal.random}. {@code Normal} shows the pattern, and the other classes are the special
 * functions and solvers that some of them need.
 */
@NullMarked
package dev.statecraft.internal.dist;

import org.jspecify.annotations.NullMarked;

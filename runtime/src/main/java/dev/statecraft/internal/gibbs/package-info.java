/**
 * Gibbs sampling: a sweep of updates to the path and to each parameter. {@code GibbsChain} is the
 * sweep, and {@code GibbsRun} starts and warms up the chains. Other packages move the path, each
 * through a {@code PathScheme}.
 */
@NullMarked
package dev.statecraft.internal.gibbs;

import org.jspecify.annotations.NullMarked;

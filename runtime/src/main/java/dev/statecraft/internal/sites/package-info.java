/**
 * Single-site Metropolis updates of any state whose transition has a density. Read {@code SiteWalk}
 * first.
 */
@NullMarked
package dev.statecraft.internal.sites;

import org.jspecify.annotations.NullMarked;

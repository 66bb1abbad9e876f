/**
 * The particle filters that look at the data before they move: guided, auxiliary and twisted. Read
 * {@code Guides} first.
 */
@NullMarked
package dev.statecraft.internal.guide;

import org.jspecify.annotations.NullMarked;

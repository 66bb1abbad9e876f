/** Filtering one row at a time, and the forecasts and scores that come of it. */
@NullMarked
package dev.statecraft.internal.online;

import org.jspecify.annotations.NullMarked;

/**
 * Filtering one row at a time, and the forecasts and scores that come of it. Start at {@code
 * FilterState}, which a row turns into the next. {@code RunningFilter} holds the latest, {@code
 * ConfiguredForecaster} feeds it a whole series, and {@code SavedFilter} stores it.
 */
@NullMarked
package dev.statecraft.internal.online;

import org.jspecify.annotations.NullMarked;

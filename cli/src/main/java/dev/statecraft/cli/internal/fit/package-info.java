/**
 * Runs what the fit command asks for, in a {@link FitRequest}. Read {@link SingleFit} first, and
 * then {@link SeparateFits}, which fits each of many series.
 */
@NullMarked
package dev.statecraft.cli.internal.fit;

import org.jspecify.annotations.NullMarked;

/** New series from the prior or from a posterior. Start at {@code ConfiguredPredictive}. */
@NullMarked
package dev.statecraft.internal.predictive;

import org.jspecify.annotations.NullMarked;

/** New series from the prior or from a posterior. */
@NullMarked
package dev.statecraft.internal.predictive;

import org.jspecify.annotations.NullMarked;

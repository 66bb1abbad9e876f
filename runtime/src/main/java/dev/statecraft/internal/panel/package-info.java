/** Several series that share parameters, and may each have some of their own. */
@NullMarked
package dev.statecraft.internal.panel;

import org.jspecify.annotations.NullMarked;

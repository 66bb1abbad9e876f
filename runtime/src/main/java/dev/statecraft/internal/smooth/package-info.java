/** The state given all the data: at given parameters, or along a chain. */
@NullMarked
package dev.statecraft.internal.smooth;

import org.jspecify.annotations.NullMarked;

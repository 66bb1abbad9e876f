/** Versioned binary records, as arrays of bytes that the caller stores. */
@NullMarked
package dev.statecraft.internal.store;

import org.jspecify.annotations.NullMarked;

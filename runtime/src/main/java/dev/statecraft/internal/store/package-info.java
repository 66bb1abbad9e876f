/**
 * Versioned binary records, as arrays of bytes that the caller stores. {@code StoredFormat} frames
 * a record, and {@code Transfer} carries fields both ways.
 */
@NullMarked
package dev.statecraft.internal.store;

import org.jspecify.annotations.NullMarked;

/**
 * Random streams, and the algorithms that turn their bits into draws. Read {@code Streams} first,
 * and then {@code CheckedStream}.
 */
@NullMarked
package dev.statecraft.internal.random;

import org.jspecify.annotations.NullMarked;

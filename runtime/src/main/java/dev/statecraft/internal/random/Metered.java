package dev.statecraft.internal.random;

import dev.statecraft.spi.RandomStream;

/**
 * A stream that bounds a run's work by counting its draws. A filter must take every draw from it,
 * on one thread, and seed no other streams.
 */
public interface Metered extends RandomStream {}

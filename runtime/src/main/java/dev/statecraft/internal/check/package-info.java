/**
 * Tests a sampler on data that are simulated from the prior. Start at {@code CheckRun}, which runs
 * a {@code Trial} on each data set and hands them to the {@code TestBattery}.
 */
@NullMarked
package dev.statecraft.internal.check;

import org.jspecify.annotations.NullMarked;

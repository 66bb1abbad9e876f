/**
 * Chooses a sampler by short trials on the data, whose work is counted and never timed. Read {@code
 * PilotedRun} first.
 */
@NullMarked
package dev.statecraft.internal.pilot;

import org.jspecify.annotations.NullMarked;

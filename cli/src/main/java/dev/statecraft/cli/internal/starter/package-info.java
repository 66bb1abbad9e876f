/** The project that {@code statecraft new} writes. Start at {@link StarterProject}. */
@NullMarked
package dev.statecraft.cli.internal.starter;

import org.jspecify.annotations.NullMarked;

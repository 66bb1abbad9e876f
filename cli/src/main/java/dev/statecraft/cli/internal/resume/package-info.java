/**
 * Keeps a fit on disk while it runs, so that it can be resumed. Start at {@link RunFolder}, which
 * {@link DiskStore} writes and {@link Resumption} reads.
 */
@NullMarked
package dev.statecraft.cli.internal.resume;

import org.jspecify.annotations.NullMarked;

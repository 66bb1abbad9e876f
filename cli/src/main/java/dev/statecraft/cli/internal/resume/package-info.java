/** Keeps a fit on disk while it runs, so that it can be resumed. */
@NullMarked
package dev.statecraft.cli.internal.resume;

import org.jspecify.annotations.NullMarked;

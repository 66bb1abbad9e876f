/**
 * The standard streams, in {@link Console}; and for any file, safe writing, digests and the wording
 * of faults.
 */
@NullMarked
package dev.statecraft.cli.internal.io;

import org.jspecify.annotations.NullMarked;

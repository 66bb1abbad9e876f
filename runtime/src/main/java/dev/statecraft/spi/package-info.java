/**
 * What generated code, the command line and the Spark module link to. It is not for users: it
 * changes between releases, so the processor and the runtime must have the same version.
 */
@NullMarked
package dev.statecraft.spi;

import org.jspecify.annotations.NullMarked;

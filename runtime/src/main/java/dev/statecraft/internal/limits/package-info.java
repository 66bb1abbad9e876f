/** What refuses or stops a run whatever the model: a bad option, a full heap or an interrupt. */
@NullMarked
package dev.statecraft.internal.limits;

import org.jspecify.annotations.NullMarked;

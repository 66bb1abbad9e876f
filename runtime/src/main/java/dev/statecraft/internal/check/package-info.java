/** Tests a sampler on data that are simulated from the prior. */
@NullMarked
package dev.statecraft.internal.check;

import org.jspecify.annotations.NullMarked;

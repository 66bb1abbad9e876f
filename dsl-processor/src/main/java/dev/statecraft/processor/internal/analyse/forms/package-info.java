/**
 * Derives the centred and non-centred forms of a model whose state is linear and Gaussian. Start
 * with {@code Forms}.
 */
@NullMarked
package dev.statecraft.processor.internal.analyse.forms;

import org.jspecify.annotations.NullMarked;

/**
 * The kernels that particle filters need beyond the model's own methods. Start with {@code Guides}.
 */
@NullMarked
package dev.statecraft.processor.internal.plan.particle;

import org.jspecify.annotations.NullMarked;

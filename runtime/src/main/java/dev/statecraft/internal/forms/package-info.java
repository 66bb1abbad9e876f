/**
 * The centred and non-centred forms of a model. Each is a {@code PathMap}, which carries a path
 * from one value of the parameters to another while holding a function of both still.
 */
@NullMarked
package dev.statecraft.internal.forms;

import org.jspecify.annotations.NullMarked;

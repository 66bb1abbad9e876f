/**
 * Checks that a series suits its model, and gives the times and cells at which each of the model's
 * methods is called. Read {@code Walk} first.
 */
@NullMarked
package dev.statecraft.internal.data;

import org.jspecify.annotations.NullMarked;

/**
 * The immutable, typed account of one model that reading produces and all later stages share. Start
 * with {@code Model}, then {@code Method} and {@code Body}.
 */
@NullMarked
package dev.statecraft.processor.internal.model;

import org.jspecify.annotations.NullMarked;

package dev.statecraft.cli.internal.compile;

import dev.statecraft.spi.CompiledModel;

/**
 * A model that can be run, and the Java that the processor wrote for it.
 *
 * @param digest of its source and those of its helpers, wherever they are
 */
public record LoadedModel(CompiledModel<?> compiled, String generatedSource, String digest) {}

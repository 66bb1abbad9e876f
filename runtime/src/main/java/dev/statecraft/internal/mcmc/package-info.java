/**
 * The chain loop, and what all samplers share. Read {@code ChainRunner} first.
 *
 * <ul>
 *   <li>A sampler supplies an {@code Algorithm}, whose warm-up gives {@code Chain}s. They run on
 *       {@code Workers}.
 *   <li>{@code SamplingPhase} extends the chains' {@code Traces} until the {@code StoppingRule} is
 *       met, and {@code Convergence} words the verdict.
 *   <li>{@code StoredRun} keeps the draws and {@code Snapshot}s of a run that can be resumed.
 * </ul>
 */
@NullMarked
package dev.statecraft.internal.mcmc;

import org.jspecify.annotations.NullMarked;

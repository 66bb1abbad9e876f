/**
 * Maximum likelihood. Start at {@code ConfiguredMle}, which runs one of two searches.
 *
 * <p>{@code ExactSearch} makes an {@code ExactClimb} from each of many starts. {@code
 * ParticleSearch} climbs by {@code MonteCarloEm} or {@code IteratedFiltering}, and a {@code
 * Refinement} then fits a {@code ResponseSurface} to noisy likelihoods around each end. Both find
 * {@code Peak}s, which {@code MaximisationResult} reports.
 */
@NullMarked
package dev.statecraft.internal.mle;

import org.jspecify.annotations.NullMarked;

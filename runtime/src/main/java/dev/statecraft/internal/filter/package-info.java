/**
 * The particle filter. Read {@code FilterLoop} first, and then {@code ParticleBlock}, which takes
 * each step with a {@code Guide}, a {@code Selection} and a {@code Recorder}. Users hold a {@code
 * ConfiguredFilter}.
 *
 * <p>A large filter is a {@code SplitPopulation}, which {@code Partition}, {@code Quotas}, {@code
 * BlockThreads}, {@code BlockTotals}, {@code BlockResampler} and {@code MergingRecorder} serve.
 */
@NullMarked
package dev.statecraft.internal.filter;

import org.jspecify.annotations.NullMarked;

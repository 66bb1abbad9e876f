package dev.statecraft;

import java.util.Map;

/**
 * Samples several series together, as independent realisations of one model. They share every
 * parameter but those marked {@code @PerSeries}, whose summaries are named as in {@code mu[north]}.
 * A draw holds an instance of the model for each series, by id.
 *
 * <p>{@link #fix} holds a parameter at one value in all series, unless it is both
 * {@code @PerSeries} and has a prior method.
 *
 * @param <M> the model
 */
public interface Pooled<M> extends BaseSampler<Map<String, M>, Pooled<M>> {
  /** The particles for each series, if the likelihood is estimated. By default they are chosen. */
  Pooled<M> particles(int count);

  /**
   * Estimates each series' likelihood by this particle filter, even if a better way applies. {@link
   * FilterKind#AUTO} takes the best way.
   *
   * @throws StatecraftException with the reason, if it does not apply to the model
   */
  Pooled<M> filter(FilterKind kind);
}

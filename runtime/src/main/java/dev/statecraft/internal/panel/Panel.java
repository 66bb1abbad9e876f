package dev.statecraft.internal.panel;

import dev.statecraft.internal.mcmc.Algorithm;
import dev.statecraft.internal.mcmc.Settings;
import dev.statecraft.internal.mcmc.Target;
import dev.statecraft.internal.mcmc.metropolis.MetropolisRun;
import dev.statecraft.internal.prior.DrawLayout;
import dev.statecraft.internal.prior.Element;
import dev.statecraft.internal.prior.ParameterSpace;
import dev.statecraft.internal.prior.SplitSpace;
import dev.statecraft.spi.CompiledModel;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Series that are sampled together. A chain's values are those of each series in turn, so the
 * shared ones are repeated, and are kept from the first.
 *
 * @param <M> the model
 */
public final class Panel<M> implements DrawLayout<Map<String, M>> {
  private final SplitSpace<M> split;
  private final List<String> ids;
  private final List<Target<M>> targets = new ArrayList<>();
  private final List<Element> elements = new ArrayList<>();

  /** For each series, where its sampled numbers are among all that are kept. */
  private final int[][] places;

  /** The targets are by id, and all in this space. */
  public Panel(CompiledModel<M> compiled, ParameterSpace<M> space, Map<String, Target<M>> series) {
    this.split = new SplitSpace<>(compiled, space);
    this.ids = List.copyOf(series.keySet());
    series.forEach((id, target) -> targets.add(SeriesLikelihood.named(id, target)));
    List<Element> ofOne = space.elements();
    int width = compiled.parameters().stream().mapToInt(parameter -> parameter.size()).sum();
    this.places = new int[ids.size()][ofOne.size()];
    for (int e = 0; e < ofOne.size(); e++) {
      if (!compiled.perSeries().contains(ofOne.get(e).parameter())) {
        for (int[] place : places) {
          place[e] = elements.size();
        }
        elements.add(ofOne.get(e));
      }
    }
    for (int e = 0; e < ofOne.size(); e++) {
      if (compiled.perSeries().contains(ofOne.get(e).parameter())) {
        for (int s = 0; s < ids.size(); s++) {
          places[s][e] = elements.size();
          elements.add(ofOne.get(e).inSeries(ids.get(s), s * width));
        }
      }
    }
  }

  /** One run. Where all is shared, the panel is as one series with a longer likelihood. */
  public Algorithm algorithm(String name, Settings<M> settings, List<String> cautions) {
    return split.own().length == 0
        ? new MetropolisRun<>(name, ProductLikelihood.of(targets), settings).cautioning(cautions)
        : new PanelRun<>(name, split, targets, settings, cautions);
  }

  @Override
  public List<Element> elements() {
    return Collections.unmodifiableList(elements);
  }

  @Override
  public Map<String, M> instantiate(double[] sampledValues) {
    Map<String, M> models = new LinkedHashMap<>();
    for (int s = 0; s < ids.size(); s++) {
      double[] values =
          IntStream.of(places[s]).mapToDouble(place -> sampledValues[place]).toArray();
      models.put(ids.get(s), split.whole().instantiate(values));
    }
    return Collections.unmodifiableMap(models);
  }
}

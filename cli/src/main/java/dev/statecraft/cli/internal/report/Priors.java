package dev.statecraft.cli.internal.report;

import static java.util.Objects.requireNonNull;

import dev.statecraft.Posterior;
import dev.statecraft.dist.Rng;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Parameter;
import dev.statecraft.spi.ParameterPrior;
import dev.statecraft.spi.PriorSpec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The marginal prior of each sampled number. Where an ordering or a method leaves it without a
 * formula, all parameters are simulated, each after those that it reads. One whose prior cannot be
 * drawn from lends its posterior draws instead, and whatever that affects is marked.
 */
final class Priors<M> {
  private static final int MOST_DRAWS = 20_000;
  private static final int FEWEST_DRAWS = 500;
  private static final int MOST_NUMBERS = 1_000_000;
  private static final int LENDERS = 200;
  private static final int PROBES = 20;

  private final CompiledModel<M> model;
  private final Posterior<M> posterior;
  private final List<ParameterPrior<M>> sampled = new ArrayList<>();
  private final Map<String, ParameterPrior<M>> owners = new HashMap<>();
  private final Map<String, Integer> elements = new HashMap<>();

  private final List<ParameterPrior<M>> drawable = new ArrayList<>();
  private final List<double[]> lent = new ArrayList<>();
  private final List<double[]> simulated = new ArrayList<>();
  private boolean[] borrowed = {};

  Priors(CompiledModel<M> model, Posterior<M> posterior, Set<String> held) {
    this.model = model;
    this.posterior = posterior;
    for (ParameterPrior<M> prior : ParameterPrior.allOf(model)) {
      Parameter<M> parameter = prior.parameter();
      if (!held.contains(parameter.name())) {
        sampled.add(prior);
        for (int element = 0; element < parameter.size(); element++) {
          owners.put(parameter.elementName(element), prior);
          elements.put(parameter.elementName(element), element);
        }
      }
    }
  }

  MarginalPrior of(String name) {
    ParameterPrior<M> prior = requireNonNull(owners.get(name));
    int element = requireNonNull(elements.get(name));
    Parameter<M> parameter = prior.parameter();
    if (parameter.prior() instanceof PriorSpec.Standard<M> annotation) {
      MarginalPrior.Exact declared = MarginalPrior.declared(parameter, annotation, element);
      if (!parameter.ordered()) {
        return declared;
      }
      if (!declared.proper()) {
        return new MarginalPrior.Unknown(
            "The prior is improper and ordered, so it has no marginal.");
      }
    }
    if (lent.isEmpty()) {
      simulate();
    }
    if (!drawable.contains(prior)) {
      return new MarginalPrior.Unknown(
          "The prior is not shown: it gives no draws, and may be improper.");
    }
    if (simulated.size() < FEWEST_DRAWS) {
      return new MarginalPrior.Unknown("The prior is not shown: too few of its draws were valid.");
    }
    int index = prior.offset() + element;
    return new MarginalPrior.Simulated(
        simulated.stream().mapToDouble(values -> values[index]).toArray(), borrowed[index]);
  }

  private void simulate() {
    List<M> draws = posterior.draws();
    for (int index : Thinning.evenly(draws.size(), LENDERS)) {
      lent.add(model.valuesOf(draws.get(index)));
    }
    Rng[] streams = streams(0);
    sampled.stream().filter(prior -> givesDraws(prior, streams[0])).forEach(drawable::add);
    int size = lent.get(0).length;
    int tries = Math.max(2 * FEWEST_DRAWS, Math.min(MOST_DRAWS, MOST_NUMBERS / size));
    for (int i = 0; i < tries; i++) {
      double[] values = lent.get(i % lent.size()).clone();
      if (fill(values, streams)) {
        simulated.add(values);
      }
    }
    // With the same random numbers, two draws differ only through what was lent to them.
    borrowed = new boolean[size];
    for (int probe = 1, valid = 0; probe < tries && valid < PROBES; probe++) {
      double[] one = lent.get(probe % lent.size()).clone();
      double[] other = lent.get((probe + lent.size() / 2) % lent.size()).clone();
      if (fill(one, streams(probe)) && fill(other, streams(probe))) {
        valid++;
        for (int i = 0; i < size; i++) {
          borrowed[i] |= one[i] != other[i];
        }
      }
    }
  }

  /** One for each parameter, so that none shifts the random numbers of another. */
  private Rng[] streams(long seed) {
    Rng[] streams = new Rng[sampled.size()];
    Arrays.setAll(streams, i -> Rng.seeded(seed * streams.length + i));
    return streams;
  }

  private boolean givesDraws(ParameterPrior<M> prior, Rng rng) {
    return IntStream.range(0, PROBES)
        .anyMatch(probe -> prior.draw(lent.get(probe % lent.size()).clone(), rng));
  }

  private boolean fill(double[] values, Rng[] streams) {
    for (int i = 0; i < drawable.size(); i++) {
      ParameterPrior<M> prior = drawable.get(i);
      if (!prior.draw(values, streams[i]) || !prior.order(values)) {
        return false;
      }
    }
    return true;
  }
}

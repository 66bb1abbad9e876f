package dev.statecraft.cli.internal.report;

import static java.util.Objects.requireNonNull;

import dev.statecraft.Posterior;
import dev.statecraft.dist.Continuous;
import dev.statecraft.dist.Rng;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Parameter;
import dev.statecraft.spi.PriorSpec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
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

  private record Slot<M>(Parameter<M> parameter, int offset) {}

  private final CompiledModel<M> model;
  private final Posterior<M> posterior;
  private final List<Slot<M>> sampled = new ArrayList<>();
  private final Map<String, Slot<M>> owners = new HashMap<>();
  private final Map<String, Integer> elements = new HashMap<>();

  private final List<Slot<M>> drawable = new ArrayList<>();
  private final List<double[]> lent = new ArrayList<>();
  private final List<double[]> simulated = new ArrayList<>();
  private boolean[] borrowed = {};

  Priors(CompiledModel<M> model, Posterior<M> posterior, Set<String> held) {
    this.model = model;
    this.posterior = posterior;
    int offset = 0;
    for (Parameter<M> parameter : model.parameters()) {
      var slot = new Slot<>(parameter, offset);
      offset += parameter.size();
      if (!(parameter.prior() instanceof PriorSpec.Fixed) && !held.contains(parameter.name())) {
        sampled.add(slot);
        for (int element = 0; element < parameter.size(); element++) {
          owners.put(parameter.elementName(element), slot);
          elements.put(parameter.elementName(element), element);
        }
      }
    }
    sampled.sort(Comparator.comparingInt(slot -> rank(slot.parameter().prior())));
  }

  MarginalPrior of(String name) {
    Slot<M> slot = requireNonNull(owners.get(name));
    int element = requireNonNull(elements.get(name));
    Parameter<M> parameter = slot.parameter();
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
    if (!drawable.contains(slot)) {
      return new MarginalPrior.Unknown(
          "The prior is not shown: it gives no draws, and may be improper.");
    }
    if (simulated.size() < FEWEST_DRAWS) {
      return new MarginalPrior.Unknown("The prior is not shown: too few of its draws were valid.");
    }
    int index = slot.offset() + element;
    return new MarginalPrior.Simulated(
        simulated.stream().mapToDouble(values -> values[index]).toArray(), borrowed[index]);
  }

  private void simulate() {
    List<M> draws = posterior.draws();
    for (int index : Thinning.evenly(draws.size(), LENDERS)) {
      lent.add(model.valuesOf(draws.get(index)));
    }
    Rng[] streams = streams(0);
    sampled.stream().filter(slot -> givesDraws(slot, streams[0])).forEach(drawable::add);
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

  private boolean givesDraws(Slot<M> slot, Rng rng) {
    return IntStream.range(0, PROBES)
        .anyMatch(probe -> draw(slot, lent.get(probe % lent.size()).clone(), rng));
  }

  private boolean fill(double[] values, Rng[] streams) {
    for (int i = 0; i < drawable.size(); i++) {
      Slot<M> slot = drawable.get(i);
      if (!draw(slot, values, streams[i]) || (slot.parameter().ordered() && !order(slot, values))) {
        return false;
      }
    }
    return true;
  }

  private boolean draw(Slot<M> slot, double[] values, Rng rng) {
    int length = MarginalPrior.rowLength(slot.parameter());
    try {
      for (int first = 0; first < slot.parameter().size(); first += length) {
        double[] row = drawRow(slot.parameter().prior(), first, length, values, rng);
        if (Arrays.stream(row).anyMatch(Double::isNaN)) {
          return false;
        }
        System.arraycopy(row, 0, values, slot.offset() + first, length);
      }
      return true;
    } catch (RuntimeException | AssertionError refused) {
      // A sampler needs only a prior's density, so a model may well have no draws to give.
      return false;
    }
  }

  private double[] drawRow(PriorSpec<M> prior, int first, int length, double[] values, Rng rng) {
    if (prior instanceof PriorSpec.Joint<M> joint) {
      return joint.method().apply(model.instantiate(values)).sample(rng);
    }
    double[] row = new double[length];
    if (prior instanceof PriorSpec.Elementwise<M> each) {
      Continuous law = each.method().apply(model.instantiate(values));
      Arrays.setAll(row, i -> law.sample(rng));
      return row;
    }
    var annotation = (PriorSpec.Standard<M>) prior;
    for (int i = 0; i < length; i++) {
      double[] a = MarginalPrior.arguments(annotation, first + i);
      double x = MarginalPrior.unfolded(annotation.family(), a).sample(rng);
      row[i] =
          switch (annotation.family()) {
            case HALF_NORMAL, HALF_CAUCHY -> Math.abs(x);
            case BETA -> a[2] + (a[3] - a[2]) * x;
            default -> x;
          };
    }
    double total = annotation.family() == PriorSpec.Family.DIRICHLET ? Arrays.stream(row).sum() : 1;
    return Arrays.stream(row).map(x -> x / total).toArray();
  }

  /** Sorting is right only if the elements have the same prior. Otherwise a draw is rejected. */
  private boolean order(Slot<M> slot, double[] values) {
    int length = MarginalPrior.rowLength(slot.parameter());
    for (int first = 0; first < slot.parameter().size(); first += length) {
      int from = slot.offset() + first;
      if (exchangeable(slot.parameter().prior(), first, length)) {
        Arrays.sort(values, from, from + length);
      } else if (IntStream.range(from + 1, from + length)
          .anyMatch(i -> values[i] < values[i - 1])) {
        return false;
      }
    }
    return true;
  }

  private static boolean exchangeable(PriorSpec<?> prior, int first, int length) {
    if (prior instanceof PriorSpec.Standard<?> annotation) {
      double[] same = MarginalPrior.arguments(annotation, first);
      return IntStream.range(first + 1, first + length)
          .allMatch(i -> Arrays.equals(same, MarginalPrior.arguments(annotation, i)));
    }
    return prior instanceof PriorSpec.Elementwise;
  }

  private static int rank(PriorSpec<?> prior) {
    if (prior instanceof PriorSpec.Joint<?> joint) {
      return joint.rank();
    }
    return prior instanceof PriorSpec.Elementwise<?> each ? each.rank() : Integer.MIN_VALUE;
  }
}

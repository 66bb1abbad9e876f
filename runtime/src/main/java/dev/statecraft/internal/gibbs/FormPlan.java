package dev.statecraft.internal.gibbs;

import dev.statecraft.Parameterisation;
import dev.statecraft.StatecraftException;
import dev.statecraft.internal.forms.InnovationMap;
import dev.statecraft.internal.forms.PathMap;
import dev.statecraft.internal.forms.SignalMap;
import dev.statecraft.internal.path.Path;
import dev.statecraft.internal.prior.ValuePrior;
import dev.statecraft.internal.random.Streams;
import dev.statecraft.spi.Conditionals;
import dev.statecraft.spi.Forms;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Decides in which forms each sampled number of one chain is updated. A number that lacks the form
 * asked for is updated as the model is written.
 *
 * @param <M> the model
 */
final class FormPlan<M> {
  private final ChainState<M> chain;
  private final LogDensityTerms<M> terms;
  private final Map<Integer, Forms.Signal> signals = new LinkedHashMap<>();
  private final Set<Integer> inState = new HashSet<>();
  private final List<Forms.Part> parts = new ArrayList<>();
  private final Set<Integer> tied = new HashSet<>();
  private final Optional<Parameterisation> choice;
  private final boolean exact;
  private @Nullable Path spare;

  /**
   * @param choice empty for the model as it is written
   */
  FormPlan(
      ChainState<M> chain,
      LogDensityTerms<M> terms,
      ParameterUpdates<M> written,
      Optional<Parameterisation> choice) {
    this.chain = chain;
    this.terms = terms;
    this.choice = choice;
    this.exact = chain.compiled().linearGaussian().isPresent();
    written.tied().forEach(block -> IntStream.of(block.elements()).forEach(tied::add));
    chain.compiled().forms().ifPresent(forms -> admit(forms, written.regularTerms()));
  }

  /** Whether a number is updated in a form. */
  boolean uses(Form form, int element) {
    boolean interweaves = is(Parameterisation.AUTO) || is(Parameterisation.INTERWEAVED);
    return has(form, element)
        && switch (form) {
          case WRITTEN ->
              interweaves || !(uses(Form.SIGNAL, element) || uses(Form.INNOVATIONS, element));
          case SIGNAL -> interweaves || is(Parameterisation.CENTRED);
          case INNOVATIONS, PART ->
              is(Parameterisation.NON_CENTRED)
                  || is(Parameterisation.INTERWEAVED)
                  // An exact likelihood moves a tied number further than any form of the path can.
                  || (tied.contains(element) ? !exact : is(Parameterisation.AUTO));
        };
  }

  /** Whether a number could be updated in a form. */
  boolean has(Form form, int element) {
    return switch (form) {
      case WRITTEN -> !tied.contains(element);
      case SIGNAL -> signals.containsKey(element);
      case INNOVATIONS -> inState.contains(element);
      case PART ->
          inState.contains(element)
              && parts.stream().anyMatch(part -> part.elements().contains(element));
    };
  }

  /** What users call a form of a number. */
  String label(Form form, int element) {
    return switch (form) {
      case SIGNAL -> "centred";
      case INNOVATIONS -> "non-centred";
      case PART -> "partly non-centred";
      case WRITTEN -> {
        // With just one other form, the written one is its opposite.
        boolean canCentre = has(Form.SIGNAL, element);
        if (canCentre == has(Form.INNOVATIONS, element)) {
          yield "as written";
        }
        yield canCentre ? "non-centred" : "centred";
      }
    };
  }

  /** Whether the innovations take a tied block off the hands of the path's own update. */
  boolean frees(ParameterUpdates.Tied block, PathScheme<M> scheme) {
    return !exact
        && (is(Parameterisation.NON_CENTRED) || !scheme.movesTied())
        && IntStream.of(block.elements()).allMatch(inState::contains);
  }

  /** The updates in other forms than the written one. */
  List<FormUpdate<M>> updates(StepStatistics<M> stepStatistics) {
    List<FormUpdate<M>> updates = new ArrayList<>();
    signals.forEach(
        (element, signal) ->
            update(
                    Form.SIGNAL,
                    element::equals,
                    () -> mapOf(signal),
                    signal.terms(),
                    stepStatistics)
                .ifPresent(updates::add));
    for (Forms.Part part : parts) {
      Supplier<PathMap<M>> map = () -> innovationsOf(part.components()::contains);
      update(Form.PART, part.elements()::contains, map, part.terms(), stepStatistics)
          .ifPresent(updates::add);
    }
    update(
            Form.INNOVATIONS,
            any -> true,
            () -> innovationsOf(any -> true),
            observations(),
            stepStatistics)
        .ifPresent(updates::add);
    return updates;
  }

  /** The update of those of some numbers that use a form, if any do. */
  private Optional<FormUpdate<M>> update(
      Form form,
      IntPredicate among,
      Supplier<PathMap<M>> map,
      List<Integer> changing,
      StepStatistics<M> stepStatistics) {
    List<List<Integer>> units =
        units()
            .filter(unit -> unit.stream().allMatch(among::test))
            .filter(unit -> unit.stream().anyMatch(e -> uses(form, e)))
            .toList();
    if (units.isEmpty()) {
      return Optional.empty();
    }
    spare = spare == null ? new Path(chain.path().timeline()) : spare;
    FormUpdate<M> update =
        new FormUpdate<>(
            label(form, units.get(0).get(0)),
            form,
            chain,
            map.get(),
            terms,
            changing,
            stepStatistics,
            spare);
    units.forEach(update::add);
    return Optional.of(update);
  }

  private PathMap<M> innovationsOf(IntPredicate components) {
    return new InnovationMap<>(chain.compiled(), chain.path(), components);
  }

  /** A held value can leave a form without the density or the inverse that it needs. */
  private void admit(Forms forms, List<Integer> regular) {
    ValuePrior<M> prior = chain.prior();
    if (regular.containsAll(observations())) {
      forms.inState().stream().filter(prior::isSampled).forEach(inState::add);
    } else if (is(Parameterisation.NON_CENTRED) || is(Parameterisation.INTERWEAVED)) {
      throw new StatecraftException(
          "the non-centred form needs observations with noise, but at the values held some have none. Use the parameterisation centred");
    }
    forms.parts().stream().filter(part -> regular.containsAll(part.terms())).forEach(parts::add);
    for (Forms.Signal signal : forms.signals()) {
      int element = signal.element();
      if (prior.isSampled(element)
          && !prior.isOnSimplex(element)
          && !tied.contains(element)
          && regular.containsAll(signal.terms())
          && isInvertible(mapOf(signal))) {
        signals.put(element, signal);
      }
    }
  }

  private boolean isInvertible(PathMap<M> map) {
    map.hold(chain.point(), chain.path(), Streams.of(0));
    return map.map(chain.point(), new Path(chain.path().timeline())) == 0;
  }

  private PathMap<M> mapOf(Forms.Signal signal) {
    return new SignalMap<>(signal, chain.point().values(), chain.path());
  }

  /** The sampled numbers that move together: each whole simplex, and each other number alone. */
  private Stream<List<Integer>> units() {
    return chain.compiled().conditionals().orElseThrow().blocks().stream()
        .map(block -> block.elements().stream().filter(chain.prior()::isSampled).toList())
        .flatMap(
            sampled ->
                !sampled.isEmpty() && chain.prior().isOnSimplex(sampled.get(0))
                    ? Stream.of(sampled)
                    : sampled.stream().map(List::of));
  }

  private List<Integer> observations() {
    List<Conditionals.Term> all = chain.compiled().conditionals().orElseThrow().terms();
    return terms.all().stream().filter(term -> all.get(term).observation() >= 0).toList();
  }

  private boolean is(Parameterisation wanted) {
    return choice.equals(Optional.of(wanted));
  }
}

package dev.statecraft.examples.matrix;

import dev.statecraft.FilterKind;
import dev.statecraft.Gibbs;
import dev.statecraft.Joint;
import dev.statecraft.Parameterisation;
import dev.statecraft.ParticleGibbs;
import dev.statecraft.PathUpdate;
import dev.statecraft.Pmmh;
import dev.statecraft.Resampling;
import dev.statecraft.Sampler;
import dev.statecraft.StateUpdate;
import dev.statecraft.StatecraftException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;

/**
 * A sampler with at most one option away from its default.
 *
 * @param name as the command line spells it, after {@code --method}, or as Java does
 * @param factory the generated class's method
 */
record Variant(
    String name, String factory, BiFunction<Sampler<?, ?>, Example, Sampler<?, ?>> option) {
  /** Options come from the enums themselves, so that a new one cannot be forgotten. */
  static List<Variant> all() {
    List<Variant> all = new ArrayList<>();
    all.add(plain("auto", "sampler"));
    all.add(plain("marginal", "marginal"));
    all.add(plain("joint", "joint"));
    all.add(new Variant("joint --particles 1", "joint", (s, e) -> ((Joint<?>) s).particles(1)));
    all.addAll(
        each(
            "pmmh --filter", "pmmh", FilterKind.values(), (s, kind) -> ((Pmmh<?>) s).filter(kind)));
    all.add(plain("correlated-pmmh", "correlatedPmmh"));
    all.addAll(
        each(
            "gibbs --states",
            "gibbs",
            StateUpdate.values(),
            (s, update) -> ((Gibbs<?>) s).states(update)));
    all.addAll(
        each(
            "gibbs --parameterisation",
            "gibbs",
            Parameterisation.values(),
            (s, form) -> ((Gibbs<?>) s).parameterisation(form)));
    all.addAll(
        each(
            "particle-gibbs --paths",
            "particleGibbs",
            PathUpdate.values(),
            (s, update) -> ((ParticleGibbs<?>) s).paths(update)));
    all.addAll(
        each(
            "particle-gibbs --parameterisation",
            "particleGibbs",
            Parameterisation.values(),
            (s, form) -> ((ParticleGibbs<?>) s).parameterisation(form)));
    all.add(
        new Variant(
            "particle-gibbs --augment",
            "particleGibbs",
            (s, e) -> ((ParticleGibbs<?>) s).augment(e.augmented())));
    all.add(
        new Variant(
            "gibbs blockSize(2)",
            "gibbs",
            (s, e) -> ((Gibbs<?>) s).states(StateUpdate.BLOCK).blockSize(2)));
    all.add(
        new Variant(
            "particle-gibbs resampling(MULTINOMIAL)",
            "particleGibbs",
            (s, e) -> ((ParticleGibbs<?>) s).resampling(Resampling.MULTINOMIAL)));
    all.add(
        new Variant(
            "particle-gibbs resampleBelow(1)",
            "particleGibbs",
            (s, e) -> ((ParticleGibbs<?>) s).resampleBelow(1)));
    return all;
  }

  /** Empty if the generated class lacks the method, or the option is refused for this model. */
  Optional<Sampler<?, ?>> on(Example example) {
    try {
      Object inference = example.inference();
      Sampler<?, ?> sampler =
          (Sampler<?, ?>) inference.getClass().getMethod(factory).invoke(inference);
      return Optional.of(option.apply(sampler, example));
    } catch (NoSuchMethodException absent) {
      return Optional.empty();
    } catch (StatecraftException refused) {
      if (!refused.getMessage().contains("does not apply")) {
        throw refused;
      }
      return Optional.empty();
    } catch (ReflectiveOperationException failure) {
      throw new LinkageError(factory + " failed", failure);
    }
  }

  /** Whether its particles see at most one observation ahead, and so cannot bear precise ones. */
  boolean isShortSighted() {
    return name.matches("(particle-gibbs|correlated-pmmh|pmmh --filter (?!twisted)).*");
  }

  private static Variant plain(String name, String factory) {
    return new Variant(name, factory, (sampler, example) -> sampler);
  }

  private static <E extends Enum<E>> List<Variant> each(
      String flag, String factory, E[] values, BiFunction<Sampler<?, ?>, E, Sampler<?, ?>> option) {
    return Arrays.stream(values)
        .filter(value -> !value.name().equals("AUTO"))
        .map(
            value ->
                new Variant(
                    flag + " " + value.name().toLowerCase(Locale.ROOT).replace('_', '-'),
                    factory,
                    (sampler, example) -> option.apply(sampler, value)))
        .toList();
  }
}

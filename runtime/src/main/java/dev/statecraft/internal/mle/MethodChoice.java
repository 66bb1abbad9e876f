package dev.statecraft.internal.mle;

import dev.statecraft.MleMethod;
import dev.statecraft.StatecraftException;
import dev.statecraft.internal.prior.ParameterSpace;
import dev.statecraft.spi.Capabilities;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Conditionals;
import dev.statecraft.spi.Structure;
import java.util.List;
import java.util.Optional;

/**
 * The method that a run uses.
 *
 * @param reason why, unless the user named it
 */
record MethodChoice(MleMethod method, Optional<String> reason) {
  /**
   * The method asked for, or the best that applies.
   *
   * @param wantsParticles whether an option was given that only a particle method has
   */
  static MethodChoice of(
      CompiledModel<?> compiled, ParameterSpace<?> space, MleMethod asked, boolean wantsParticles) {
    List<String> filters = compiled.capabilities().applicable(Capabilities.Kind.FILTER);
    boolean exact = filters.contains("kalman") || filters.contains("forward");
    Optional<String> noDensity = whyNoDensity(compiled, space);
    if (asked == MleMethod.EXACT && !exact) {
      throw new StatecraftException(
          "the method exact does not apply to this model: it is neither linear and Gaussian nor finite, and 'explain' says why. Those that do: %s"
              .formatted(noDensity.isEmpty() ? "mcem, if2" : "if2"));
    }
    if (asked == MleMethod.EXACT && wantsParticles) {
      throw new StatecraftException("the method exact takes neither particles nor a filter");
    }
    if (asked == MleMethod.MCEM && noDensity.isPresent()) {
      throw refusalOfEm(noDensity.get());
    }
    if (asked != MleMethod.AUTO) {
      return new MethodChoice(asked, Optional.empty());
    }
    if (exact && !wantsParticles) {
      String filter = filters.contains("forward") ? "forward" : "Kalman";
      return because(MleMethod.EXACT, "the " + filter + " filter gives the likelihood exactly");
    }
    String inexact = exact ? "particles were asked for" : "the likelihood can only be estimated";
    return noDensity
        .map(why -> because(MleMethod.IF2, inexact + ", and " + why))
        .orElse(because(MleMethod.MCEM, inexact + ", and the transition has a density"));
  }

  /** The choice once it turns out that, with these data and held values, paths have no density. */
  MethodChoice withoutDensity() {
    String why = "with these data and the values held some noise is zero";
    if (reason.isEmpty()) {
      throw refusalOfEm(why);
    }
    return because(MleMethod.IF2, why + ", so that a path has no density");
  }

  private static MethodChoice because(MleMethod method, String reason) {
    return new MethodChoice(method, Optional.of(reason));
  }

  private static StatecraftException refusalOfEm(String why) {
    return new StatecraftException(
        "the method mcem does not apply to this model: "
            + why
            + ". Use if2, which needs no density");
  }

  private static Optional<String> whyNoDensity(CompiledModel<?> compiled, ParameterSpace<?> space) {
    if (!compiled.capabilities().applicable(Capabilities.Kind.PATHS).contains("ancestor")) {
      Structure.Method transition = compiled.structure().transition();
      return Optional.of(
          "%s() at line %d has no density that the compiler can use"
              .formatted(transition.name(), transition.line()));
    }
    return compiled.conditionals().orElseThrow().blocks().stream()
        .filter(block -> block.form() == Conditionals.Form.TIED)
        .filter(block -> block.elements().stream().anyMatch(space.valuePrior()::isSampled))
        .map(block -> "a path leaves " + block.name() + " no freedom, or has no density in it")
        .findFirst();
  }
}

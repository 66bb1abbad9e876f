package dev.statecraft.spi;

import dev.statecraft.StatecraftException;
import java.util.List;
import java.util.Locale;

/**
 * What the compiler found out about a model.
 *
 * @param lines the text that {@code explain} prints
 * @param offers every algorithm, with those of each kind in the order in which they are preferred
 * @param fingerprint what tells its methods from those of an edited model
 */
public record Capabilities(List<String> lines, List<Offer> offers, Fingerprint fingerprint) {
  /** For a model that the compiler did not write, and so has no digests. */
  public Capabilities(List<String> lines, List<Offer> offers) {
    this(lines, offers, new Fingerprint(0, List.of()));
  }

  /** What an algorithm is a choice of. */
  public enum Kind {
    FILTER("filter"),
    SAMPLER("method"),
    STATES("state update"),
    PARAMETERISATION("parameterisation"),
    PATHS("path update");

    private final String noun;

    Kind(String noun) {
      this.noun = noun;
    }
  }

  /**
   * Whether an algorithm applies.
   *
   * @param name as the command line spells it
   * @param obstacle why it does not, with the line; empty if it does
   * @param piloted whether it is among those that {@code auto} compares on the data
   */
  public record Offer(Kind kind, String name, String obstacle, boolean piloted) {}

  /**
   * What the methods compute, in a form that does not depend on how {@code explain} words it.
   *
   * @param version digests can be compared only if this is the same
   * @param digests one for each method but the priors; empty for one that is called as written
   */
  public record Fingerprint(int version, List<String> digests) {}

  /** The methods as equations, which are the first section. Any release may reword them. */
  public List<String> equations() {
    return lines.stream()
        .dropWhile(line -> !line.startsWith(" "))
        .takeWhile(line -> line.startsWith(" "))
        .toList();
  }

  /** The samplers that {@code auto} compares on the data, from the most preferred. */
  public List<String> piloted() {
    return offers.stream().filter(Offer::piloted).map(Offer::name).toList();
  }

  /** The algorithms of a kind that apply, from the most preferred. */
  public List<String> applicable(Kind kind) {
    return offers.stream()
        .filter(offer -> offer.kind() == kind && offer.obstacle().isEmpty())
        .map(Offer::name)
        .toList();
  }

  /**
   * The algorithm asked for, or the best one if that is {@code auto}.
   *
   * @throws StatecraftException with the reason and the alternatives, if it does not apply
   */
  public String resolve(Kind kind, String name) {
    List<String> applicable = applicable(kind);
    if (applicable.contains(name) || (name.equals("auto") && !applicable.isEmpty())) {
      return name.equals("auto") ? applicable.get(0) : name;
    }
    String obstacle =
        offers.stream()
            .filter(offer -> offer.kind() == kind && offer.name().equals(name))
            .map(offer -> ": " + offer.obstacle())
            .findFirst()
            .orElse("");
    throw new StatecraftException(
        "the %s %s does not apply to this model%s. Those that do: %s"
            .formatted(
                kind.noun,
                name,
                obstacle,
                applicable.isEmpty() ? "none" : String.join(", ", applicable)));
  }

  /** A constant as options and results spell it, such as {@code non-centred}. */
  public static String spelling(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}

package dev.statecraft.processor.internal.analyse.conjugacy;

import static java.util.Objects.requireNonNull;

import dev.statecraft.processor.internal.analyse.Ranges;
import dev.statecraft.processor.internal.analyse.conjugacy.Conditional.Form;
import dev.statecraft.processor.internal.ir.Expr;
import dev.statecraft.processor.internal.ir.Interval;
import dev.statecraft.processor.internal.model.Model;
import dev.statecraft.processor.internal.model.Parameter;
import dev.statecraft.processor.internal.model.Prior;
import dev.statecraft.processor.internal.model.PriorFamily;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Derives an update for every parameter that is not {@code @Fixed}. */
public final class Conditionals {
  /** A larger joint normal block has more statistics than it is worth. */
  private static final int LARGEST_NORMAL_BLOCK = 16;

  /** Beyond this many updates, the code for their statistics would be slow to compile. */
  private static final int MOST_DERIVED = 64;

  /** A term of the log density, and the numbers among the parameters that it involves. */
  private record Summand(Optional<Expr> plain, Set<Expr> involved) {
    static Summand of(Expr logDensity) {
      Expr plain = Expander.plain(logDensity);
      return new Summand(Optional.of(plain), JointDensity.parameters(List.of(plain)));
    }
  }

  private final Model model;
  private final JointDensity joint;
  private final PriorTerms prior;
  private final Cases cases;
  private final List<Summand> summands;
  private final List<Summand> priorSummands;

  private Conditionals(Model model, JointDensity joint) {
    this.model = model;
    this.joint = joint;
    this.cases = new Cases(new Ranges(model));
    this.prior = new PriorTerms(model);
    this.summands =
        joint.terms().stream()
            .map(
                term ->
                    term.logDensity()
                        .map(Summand::of)
                        .orElseGet(
                            () ->
                                new Summand(
                                    Optional.empty(), JointDensity.readBy(model, term.method()))))
            .toList();
    this.priorSummands = prior.terms().stream().map(Summand::of).toList();
  }

  public static List<Conditional> of(Model model, JointDensity joint) {
    return new Conditionals(model, joint).derive();
  }

  private List<Conditional> derive() {
    List<Conditional> updates = new ArrayList<>();
    for (Parameter parameter :
        model.parameters().stream().filter(parameter -> !parameter.isFixed()).toList()) {
      boolean simplex =
          parameter.prior() instanceof Prior.Standard standard
              && standard.family() == PriorFamily.DIRICHLET;
      int length = simplex ? parameter.shape().get(parameter.shape().size() - 1) : 1;
      for (int from = 0; from < parameter.elements().size(); from += length) {
        List<Expr> elements = parameter.elements().subList(from, from + length);
        String name =
            !simplex
                ? elements.get(0).toString()
                : parameter.shape().size() == 1
                    ? parameter.name()
                    : parameter.name() + "[" + (from / length + 1) + ",]";
        boolean derivable =
            updates.size() < MOST_DERIVED && Collections.disjoint(elements, joint.tied());
        Optional<Conditional> derived =
            derivable ? best(name, elements, simplex, parameter.ordered()) : Optional.empty();
        add(derived.orElseGet(() -> generic(name, elements)), updates);
      }
    }
    return List.copyOf(updates);
  }

  /** Exactly normal parameters that share a term are drawn together, if they are jointly normal. */
  private void add(Conditional update, List<Conditional> updates) {
    for (int i = 0; i < updates.size() && isExactlyNormal(update); i++) {
      Conditional earlier = updates.get(i);
      List<Expr> both =
          Stream.concat(earlier.elements().stream(), update.elements().stream()).toList();
      if (isExactlyNormal(earlier)
          && both.size() <= LARGEST_NORMAL_BLOCK
          && !Collections.disjoint(earlier.statistics().keySet(), update.statistics().keySet())) {
        Conditional together =
            fit(
                earlier.name() + ", " + update.name(),
                both,
                ConjugateFamily.normal(both),
                false,
                expand(summands, both));
        if (together.exact()) {
          updates.set(i, together);
          return;
        }
      }
    }
    updates.add(update);
  }

  private static boolean isExactlyNormal(Conditional update) {
    return update.form() == Form.NORMAL && update.exact();
  }

  private Conditional generic(String name, List<Expr> elements) {
    Form form = Collections.disjoint(elements, joint.tied()) ? Form.SLICE : Form.TIED;
    return new Conditional(
        name,
        elements,
        form,
        0,
        Map.of(),
        List.of(),
        List.copyOf(involving(summands, elements)),
        false);
  }

  /** The family that covers the most of the data, if one covers any. */
  private Optional<Conditional> best(
      String name, List<Expr> elements, boolean simplex, boolean ordered) {
    Map<Integer, Optional<Expansion>> expansions = expand(summands, elements);
    List<ConjugateFamily> families =
        simplex
            ? List.of(ConjugateFamily.dirichlet(elements))
            : families(elements.get(0), expansions.values());
    return families.stream()
        .map(family -> fit(name, elements, family, ordered, expansions))
        .filter(update -> expansions.isEmpty() || !update.statistics().isEmpty())
        .max(
            Comparator.comparingLong(
                    (Conditional update) ->
                        update.statistics().keySet().stream()
                            .filter(term -> joint.terms().get(term).isRepeated())
                            .count())
                .thenComparing(Conditional::exact)
                .thenComparingInt(update -> update.statistics().size()));
  }

  /** The families whose basis functions appear in the data's terms, or else in the prior's. */
  private List<ConjugateFamily> families(Expr element, Collection<Optional<Expansion>> expansions) {
    Interval support = prior.support(element);
    List<Basis> bases =
        (expansions.isEmpty() ? expand(priorSummands, List.of(element)).values() : expansions)
            .stream()
                .flatMap(Optional::stream)
                .flatMap(expansion -> expansion.coefficients().keySet().stream())
                .distinct()
                .toList();
    List<ConjugateFamily> families = new ArrayList<>();
    if (support.lower() >= 0
        && support.upper() <= 1
        && (bases.contains(Basis.log(element)) || bases.contains(Basis.logComplement(element)))) {
      families.add(ConjugateFamily.beta(element));
    }
    if (bases.contains(Basis.power(element, 2))) {
      families.add(ConjugateFamily.normal(List.of(element)));
    }
    if (support.lower() >= 0 && bases.contains(Basis.log(element))) {
      bases.stream()
          .filter(basis -> basis.kind() == Basis.Kind.POWER)
          .forEach(
              basis ->
                  families.add(
                      ConjugateFamily.gamma(element, requireNonNull(basis.powers().get(element)))));
    }
    return families;
  }

  private Conditional fit(
      String name,
      List<Expr> elements,
      ConjugateFamily family,
      boolean ordered,
      Map<Integer, Optional<Expansion>> expansions) {
    Map<Integer, List<Expr>> statistics = new TreeMap<>();
    List<Integer> rest = new ArrayList<>();
    expansions.forEach(
        (term, expansion) ->
            expansion
                .filter(family::spans)
                .ifPresentOrElse(
                    spanned -> statistics.put(term, family.coefficients(spanned, model.graph())),
                    () -> rest.add(term)));
    Collection<Optional<Expansion>> priors = expand(priorSummands, elements).values();
    List<Expansion> conjugate =
        priors.stream().flatMap(Optional::stream).filter(family::spans).toList();
    boolean exact =
        rest.isEmpty()
            && conjugate.size() == priors.size()
            && !ordered
            && elements.stream()
                .allMatch(
                    element ->
                        prior.isKnown(element) && prior.support(element).equals(family.support()));
    Expansion priorSum = conjugate.stream().reduce(new Expansion(Map.of()), Expansion::plus);
    return new Conditional(
        name,
        elements,
        family.form(),
        family.power(),
        statistics,
        family.coefficients(priorSum, model.graph()),
        rest,
        exact);
  }

  private Map<Integer, Optional<Expansion>> expand(List<Summand> terms, List<Expr> elements) {
    Expander expander =
        new Expander(
            elements,
            elements.stream().allMatch(element -> prior.support(element).lower() >= 0),
            cases);
    Map<Integer, Optional<Expansion>> expansions = new TreeMap<>();
    involving(terms, elements)
        .forEach(term -> expansions.put(term, terms.get(term).plain().flatMap(expander::expand)));
    return expansions;
  }

  private static List<Integer> involving(List<Summand> terms, List<Expr> elements) {
    return IntStream.range(0, terms.size())
        .filter(term -> elements.stream().anyMatch(terms.get(term).involved()::contains))
        .boxed()
        .toList();
  }
}

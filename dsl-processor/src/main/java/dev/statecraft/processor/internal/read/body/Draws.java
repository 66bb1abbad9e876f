package dev.statecraft.processor.internal.read.body;

import dev.statecraft.processor.internal.family.Argument;
import dev.statecraft.processor.internal.family.Families;
import dev.statecraft.processor.internal.family.Family;
import dev.statecraft.processor.internal.family.MarkovJump;
import dev.statecraft.processor.internal.family.NotANumber;
import dev.statecraft.processor.internal.family.Requirement;
import dev.statecraft.processor.internal.ir.Detail;
import dev.statecraft.processor.internal.ir.Expr;
import dev.statecraft.processor.internal.ir.Op;
import dev.statecraft.processor.internal.ir.Stage;
import dev.statecraft.processor.internal.ir.Type;
import dev.statecraft.processor.internal.ir.Walk;
import dev.statecraft.processor.internal.model.Body;
import dev.statecraft.processor.internal.model.Event;
import dev.statecraft.processor.internal.model.Law;
import dev.statecraft.processor.internal.model.Role;
import dev.statecraft.processor.internal.source.Position;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes distributions, with the checks on their arguments, and draws from them. */
final class Draws {
  /** A larger factorisation, written out, is slower than the runtime's loops. */
  private static final int LARGEST_VECTOR = 32;

  /** Each element of the exponential has every rate as an operand. */
  private static final int LARGEST_JUMP = 24;

  private final Interpreter interpreter;
  private final Role role;
  private final Checks checks;

  /** How many distributions were made, and whether one was kept for later. */
  private int made;

  private boolean kept;

  /** Which arguments get a check of their own. Most need none, since a later step refuses them. */
  enum Checks {
    FEWEST,
    /** Also each mean that only an overflow, or a state that is NaN, could make NaN. */
    MEANS,
    ALL
  }

  Draws(Interpreter interpreter, Role role, Checks checks) {
    this.checks = checks;
    this.interpreter = interpreter;
    this.role = role;
  }

  /** A draw without a noise form is a call to the runtime, which checks its arguments itself. */
  Law.Scalar make(Law.Scalar law, List<Position> written) {
    interpreter.journal.note(
        guard -> new Event.Distribution(law.family(), law.args(), written, guard, law.position()));
    made++;
    if (law.family().noise().isPresent() || checks == Checks.ALL) {
      require(law.family().requirements(law.args()), law.position());
      List<Argument> arguments = law.family().arguments(law.args().size());
      for (int i = 0; i < arguments.size(); i++) {
        // The order of a uniform's bounds is checked, and NaN fails that.
        if (arguments.get(i).domain() == Argument.Domain.REAL
            && !law.family().equals(Families.UNIFORM)) {
          requireNumber(arguments.get(i), law.family().name(), law.args().get(i), law.position());
        }
      }
    }
    return law;
  }

  Law make(Law.Vector law) {
    if (law.normal().dimension() > LARGEST_VECTOR) {
      throw new Unsupported(
          "it has a normal vector of more than " + LARGEST_VECTOR + " components");
    }
    made++;
    interpreter.journal.note(guard -> new Event.NormalVector(law.normal(), guard, law.position()));
    require(law.normal().requirements(), law.position());
    for (Expr mean : law.normal().mean()) {
      requireNumber(Argument.real("mean"), "multivariateNormal", mean, law.position());
    }
    return law;
  }

  /** Notes that a distribution was stored, passed on or dropped, so that it may never be used. */
  void noteKept() {
    kept = true;
  }

  /** The checks without which this body would not fail wherever Java does. */
  Checks needed(Body.Understood body) {
    Set<Expr> computed = Set.copyOf(Walk.postOrder(body.roots()));
    boolean mayBeUnused = kept && (made > 1 || body.law().isEmpty());
    if (mayBeUnused || !computed.containsAll(interpreter.journal.trusted(Journal.Trust.DRAW))) {
      return Checks.ALL;
    }
    return NotANumber.carriedInto(body.values())
            .containsAll(interpreter.journal.trusted(Journal.Trust.MEAN))
        ? Checks.FEWEST
        : Checks.MEANS;
  }

  Law stationary(List<List<Expr>> matrix, Position position) {
    made++;
    List<Expr> flat = matrix.stream().flatMap(List::stream).toList();
    Stage latest = role == Role.INITIAL ? Stage.STEP : Stage.PARAMETERS;
    if (flat.stream().anyMatch(entry -> latest.isBefore(entry.stage()) || entry.loop() != 0)) {
      throw new Unsupported("it solves for a stationary distribution at every step");
    }
    matrix.forEach(
        row ->
            interpreter.journal.note(
                guard ->
                    new Event.Distribution(
                        Families.CATEGORICAL,
                        row,
                        Collections.nCopies(row.size(), position),
                        guard,
                        position)));
    List<Expr> p =
        IntStream.range(0, matrix.size())
            .mapToObj(
                i ->
                    interpreter.graph.make(
                        Op.STATIONARY,
                        Type.DOUBLE,
                        Stream.concat(Stream.of(interpreter.graph.integer(i)), flat.stream())
                            .toList(),
                        Detail.None.NONE))
            .toList();
    Expr solved = p.get(0).equalTo(p.get(0));
    require(
        List.of(
            new Requirement(
                solved,
                "each row of the matrix of stationary must be probabilities that sum to 1, and it must have only one stationary distribution",
                solved)),
        position);
    return new Law.Scalar(Families.CATEGORICAL, p, position);
  }

  Law markovJump(MarkovJump jump, Position position) {
    if (jump.rates().size() > LARGEST_JUMP) {
      throw new Unsupported("it has a rate matrix of more than " + LARGEST_JUMP + " states");
    }
    if (jump.operands().stream()
        .anyMatch(part -> part.stage() == Stage.PARTICLE || part.loop() != 0)) {
      throw new Unsupported(
          "the rates or the time of markovJump depend on the state, a draw or a loop");
    }
    jump.requirements().forEach(requirement -> interpreter.journal.require(requirement, position));
    return new Law.Scalar(Families.CATEGORICAL, jump.probabilities(), position);
  }

  /** A draw's components, made wherever the current flow is taken. */
  List<Expr> from(Law law) {
    return from(law.merged(), interpreter.control.guard());
  }

  /** Each count is binomial, given those before it. */
  List<Expr> multinomial(Expr trials, Law.Scalar categories) {
    interpreter.journal.require(
        new Requirement(
            interpreter.graph.integer(0).atMost(trials),
            "the n of multinomial must be zero or more, but is ",
            trials),
        categories.position());
    return split(trials, categories.args(), categories.position());
  }

  /** Shares trials out in proportion to some weights, which have been checked. */
  List<Expr> split(Expr trials, List<Expr> p, Position position) {
    Expr[] tails = tails(p);
    Expr zero = interpreter.graph.real(0);
    List<Expr> counts = new ArrayList<>();
    Expr left = trials;
    for (int i = 0; i < p.size() - 1; i++) {
      Expr share = zero.lessThan(tails[i]).select(p.get(i).over(tails[i]), zero);
      counts.add(
          draw(Families.BINOMIAL, List.of(left, share), interpreter.control.guard(), position));
      left = left.minus(counts.get(i));
    }
    counts.add(left);
    return counts;
  }

  /** The sum of the terms from each one on. */
  static Expr[] tails(List<Expr> terms) {
    Expr[] tails = terms.toArray(Expr[]::new);
    for (int i = terms.size() - 2; i >= 0; i--) {
      tails[i] = terms.get(i).plus(tails[i + 1]);
    }
    return tails;
  }

  private List<Expr> from(Law law, Expr guard) {
    if (law instanceof Law.Scalar scalar) {
      return List.of(draw(scalar.family(), scalar.args(), guard, scalar.position()));
    }
    if (law instanceof Law.Vector vector) {
      List<Expr> standard = List.of(interpreter.graph.real(0), interpreter.graph.real(1));
      return vector
          .normal()
          .fromNoise(
              vector.normal().mean().stream()
                  .map(mean -> draw(Families.NORMAL, standard, guard, vector.position()))
                  .toList());
    }
    Law.Branch branch = (Law.Branch) law;
    List<Expr> then = from(branch.then(), guard.and(branch.condition()));
    List<Expr> otherwise = from(branch.otherwise(), guard.and(branch.condition().not()));
    if (then.size() != otherwise.size()) {
      throw new Unsupported("it chooses between vectors of different lengths");
    }
    return Law.select(branch.condition(), then, otherwise);
  }

  private Expr draw(Family family, List<Expr> args, Expr guard, Position position) {
    Detail site =
        new Detail.Site(
            interpreter.graph.freshId(), family.name(), position, interpreter.journal.loops());
    Expr draw =
        interpreter.graph.make(
            Op.DRAW, family.type(), Stream.concat(Stream.of(guard), args.stream()).toList(), site);
    interpreter.graph.noteOrigin(draw, position);
    if (family.noise().isEmpty()) {
      interpreter.journal.trust(Journal.Trust.DRAW, draw);
    }
    return draw;
  }

  private void requireNumber(Argument argument, String family, Expr value, Position position) {
    if (NotANumber.isImpossible(value) || NotANumber.isLikely(value)) {
      return;
    }
    if (checks != Checks.FEWEST) {
      require(List.of(argument.requirement(family, value, value.equalTo(value))), position);
    } else if (role != Role.OBSERVATION) {
      interpreter.journal.trust(Journal.Trust.MEAN, value);
    }
  }

  /** An observation needs no checks, since its log density is NaN where they would fail. */
  private void require(List<Requirement> requirements, Position position) {
    if (role != Role.OBSERVATION || checks == Checks.ALL) {
      requirements.forEach(requirement -> interpreter.journal.require(requirement, position));
    }
  }
}

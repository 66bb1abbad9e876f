package dev.statecraft.processor.internal.analyse.gaussian;

import static dev.statecraft.processor.internal.analyse.gaussian.Linearity.isRandom;
import static dev.statecraft.processor.internal.ir.Algebra.add;
import static dev.statecraft.processor.internal.ir.Algebra.difference;
import static dev.statecraft.processor.internal.ir.Algebra.multiply;

import dev.statecraft.processor.internal.analyse.Bodies;
import dev.statecraft.processor.internal.family.MultivariateNormal;
import dev.statecraft.processor.internal.family.Requirement;
import dev.statecraft.processor.internal.ir.Algebra;
import dev.statecraft.processor.internal.ir.Expr;
import dev.statecraft.processor.internal.ir.Op;
import dev.statecraft.processor.internal.ir.Type;
import dev.statecraft.processor.internal.model.Law;
import dev.statecraft.processor.internal.model.Method;
import dev.statecraft.processor.internal.model.Model;
import dev.statecraft.processor.internal.model.Variables;
import dev.statecraft.processor.internal.source.Finding;
import dev.statecraft.processor.internal.source.Obstacle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes one observation method as measurements with independent noise. */
final class Measurements {
  /** The share of a variance below which the runtime takes a covariance to be singular. */
  private static final double SINGULAR = 4e-15;

  private final Variables variables;
  private final Method method;
  private final Expr zero;

  private Measurements(Variables variables, Method method) {
    this.variables = variables;
    this.method = method;
    this.zero = variables.graph().real(0);
  }

  /** Those of every observation, in order. */
  static Finding<List<Measurement>> ofAll(Model model) {
    Finding<List<Measurement>> all = Finding.of(List.of());
    for (Method method : model.observations()) {
      all =
          all.then(
              earlier ->
                  of(model, method)
                      .map(own -> Stream.concat(earlier.stream(), own.stream()).toList()));
    }
    return all;
  }

  static Finding<List<Measurement>> of(Model model, Method method) {
    Measurements reader = new Measurements(model.variables(), method);
    return Bodies.understood(method.body())
        .then(
            body ->
                reader
                    .of(body.law().orElseThrow())
                    .then(
                        rows ->
                            Validity.of(model.graph(), body.checks(), method.position())
                                .map(
                                    valid ->
                                        rows.stream().map(row -> row.requiring(valid)).toList())));
  }

  /** The obstacle, if a normal vector's covariance is not fixed by parameters and data. */
  static Optional<Obstacle> randomSpread(Law law) {
    return law instanceof Law.Vector vector
        ? vector.normal().covariance().stream()
            .flatMap(List::stream)
            .filter(Linearity::isRandom)
            .findFirst()
            .map(
                entry ->
                    new Obstacle(
                        vector.position(), "the covariance depends on " + Linearity.source(entry)))
        : Optional.empty();
  }

  private Finding<List<Measurement>> of(Law law) {
    if (law instanceof Law.Branch branch) {
      return ofBranch(branch);
    }
    if (law.dimension() != method.observed().size()) {
      return Finding.blocked(method.position(), "its dimension is not the number of its columns");
    }
    if (law instanceof Law.Vector vector) {
      return randomSpread(law)
          .<Finding<List<AffineForm>>>map(Finding.Fails::new)
          .orElseGet(() -> AffineForms.of(law.operands(), vector.position()))
          .map(forms -> decorrelate(forms, vector.normal().covariance()));
    }
    Law.Scalar scalar = (Law.Scalar) law;
    String family = scalar.family().name();
    if (!family.equals("normal") && !family.equals("logNormal")) {
      return Finding.blocked(scalar.position(), method.name() + "() is " + family + ", not normal");
    }
    Expr sd = scalar.args().get(1).as(Type.DOUBLE);
    if (isRandom(sd)) {
      return Finding.blocked(scalar.position(), "the sd depends on the state");
    }
    return AffineForms.of(scalar.args(), scalar.position())
        .map(
            forms ->
                List.of(
                    measurement(0, family.equals("logNormal"), forms.get(0), sd)
                        .requiring(zero.atMost(sd))));
  }

  private Finding<List<Measurement>> ofBranch(Law.Branch branch) {
    Expr condition = branch.condition();
    Optional<Obstacle> obstacle = Linearity.obstacle(List.of(condition), method.position());
    if (obstacle.isPresent()) {
      return new Finding.Fails<>(obstacle.get());
    }
    return of(branch.then())
        .then(
            then ->
                of(branch.otherwise())
                    .map(
                        otherwise ->
                            IntStream.range(0, then.size())
                                .mapToObj(i -> then.get(i).where(condition, otherwise.get(i)))
                                .toList()));
  }

  private Measurement measurement(int index, boolean logged, AffineForm mean, Expr sd) {
    int column = method.observed().get(index);
    Expr datum = variables.column(column).as(Type.DOUBLE);
    Expr value = logged ? datum.apply(Op.LOG) : datum;
    return new Measurement(
        variables.columns().get(column).name(),
        value,
        mean.offset(),
        mean.on(variables.stateInputs()),
        sd,
        logged ? present(index).select(Algebra.negate(value), zero) : zero);
  }

  /**
   * Regresses each column's noise on that of the earlier columns that are present. This is the
   * factorisation L D Lᵀ of the covariance, in which an absent column explains nothing.
   */
  private List<Measurement> decorrelate(List<AffineForm> means, List<List<Expr>> covariance) {
    int size = covariance.size();
    Expr valid =
        new MultivariateNormal(Collections.nCopies(size, zero), covariance)
            .requirements().stream().map(Requirement::holds).reduce(Expr::and).orElseThrow();
    Expr[][] rest = covariance.stream().map(row -> row.toArray(Expr[]::new)).toArray(Expr[][]::new);
    List<Measurement> rows = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      Measurement own = measurement(i, false, means.get(i), zero);
      Expr offset = own.offset();
      List<Expr> loadings = new ArrayList<>(own.loadings());
      for (int j = 0; j < i; j++) {
        Measurement earlier = rows.get(j);
        Expr slope = rest[i][j].is(0) ? zero : present(j).select(rest[i][j].over(rest[j][j]), zero);
        for (int k = j + 1; k <= i; k++) {
          rest[i][k] = difference(rest[i][k], multiply(slope, rest[k][j]));
        }
        Expr residual = present(j).select(difference(earlier.value(), earlier.offset()), zero);
        offset = add(offset, multiply(slope, residual));
        for (int c = 0; c < loadings.size(); c++) {
          loadings.set(c, difference(loadings.get(c), multiply(slope, earlier.loadings().get(c))));
        }
      }
      Expr regular = multiply(zero.real(SINGULAR), covariance.get(i).get(i)).lessThan(rest[i][i]);
      rows.add(
          new Measurement(
                  own.name(), own.value(), offset, loadings, rest[i][i].apply(Op.SQRT), zero)
              .requiring(valid.and(regular)));
    }
    return rows;
  }

  private Expr present(int index) {
    return variables.present(method.observed().get(index));
  }
}

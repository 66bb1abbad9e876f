package dev.statecraft.processor.internal.source;

import static javax.tools.Diagnostic.Kind.ERROR;
import static javax.tools.Diagnostic.Kind.NOTE;
import static javax.tools.Diagnostic.Kind.WARNING;

import java.util.Locale;
import javax.tools.Diagnostic;

/**
 * Every diagnostic that the processor gives. A message says what was found, then the rule and how
 * to mend it. Each has an entry in docs/errors.md.
 */
public enum Problem {
  MODEL_TYPE(
      ERROR,
      "%s is %s. A model is a record or a concrete class that generated code can instantiate: make it top-level or static, without type parameters."),
  PRIVATE(ERROR, "%s is private. The generated class has to use it: remove private."),
  STATIC_PARAMETER(
      ERROR,
      "%s is %s. Each instance of the model is one value of the parameters: remove %s, or remove the annotation to keep it as a constant."),
  NO_CONSTRUCTOR(
      ERROR,
      "%s cannot be built from its parameters. A plain class needs a constructor without arguments and no final parameter, or a constructor whose arguments are its parameters by name: add one, or make it a record."),
  OUTSIDE_MODEL(ERROR, "@%s is outside %s. It has no effect there: %s."),
  MISSING_METHOD(
      ERROR,
      "%s has no @%s method. A model needs an initial state, a transition and at least one observation: add a method such as %s."),
  REPEATED_METHOD(
      ERROR,
      "%s is a second @%s method, after %s. A model has only one: merge them, or remove the annotation from one."),
  METHOD_FORM(ERROR, "%s %s. Generated code calls it in one role and in the plain way: %s."),
  RETURN_TYPE(ERROR, "%s returns %s. A method marked @%s returns %s: change its return type."),
  STATE_ARGUMENT(
      ERROR,
      "%s does not take the state first. A method marked @%s is given the state as its first argument: put it there, without an annotation."),
  STATE_MISMATCH(
      ERROR,
      "%s %s %s, but the model's state is %s. All methods share one state type: change one of them."),
  STATE_TYPE(
      ERROR,
      "%s has type %s. The state is a double, an int, an enum, a double[] with a @Size, or a record of those: use one of them."),
  UNANNOTATED_ARGUMENT(
      ERROR,
      "Nothing says what to pass for %s. After the state, each argument is an Rng or has one of @Covariate, @Time and @Elapsed: annotate it."),
  ARGUMENT_NOT_ALLOWED(ERROR, "%s cannot be passed to %s. %s: remove it."),
  ARGUMENT_TYPE(ERROR, "%s has type %s. An argument marked @%s is %s: change its type."),
  PARAMETER_TYPE(
      ERROR,
      "%s has type %s. A parameter is a double, a double[] or a double[][], and a @Fixed one may use int instead: change its type."),
  SIZE(ERROR, "%s %s. @Size gives one positive length for each dimension of an array: %s."),
  COLUMN_CONFLICT(
      ERROR,
      "The column %s is %s. A column has one type, and at most one observation describes it: rename the column in one place."),
  COLUMN_COUNT(
      ERROR,
      "%s names %s, but returns a distribution of %s. An observation has one number for each column: %s."),
  INITIAL_TIME(
      ERROR,
      "The time of @Initial is %s. The transition has to reach the first row from it: give a finite time, or leave it out."),
  UNKNOWN_NAME(ERROR, "There is no %s named %s. The name has to match exactly. %s"),
  NO_PRIOR(
      ERROR,
      "%s has no prior. Every parameter needs one: add an annotation such as @Prior.Normal(mean = 0, sd = 1), write a @Prior(\"%<s\") method, or mark it @Fixed.%s"),
  TWO_PRIORS(
      ERROR, "%s has both %s and %s. A parameter has one prior or one fixed value: remove one."),
  PRIOR_ARGUMENT(ERROR, "In @%2$s on %3$s, %1$s is %4$s. It must be %5$s: change it."),
  PRIOR_SHAPE(ERROR, "@%s on %s %s. %s."),
  PRIOR_CYCLE(
      ERROR,
      "The priors depend on each other in a circle: %s. A prior may read only parameters whose own priors do not lead back to it: give one of them a prior that stands alone."),
  PER_SERIES_CONSTANT(
      ERROR,
      "%s is both @PerSeries and @Fixed, and a constant is the same in every series. For a known value that differs between series, take a @Covariate."),
  SHARED_READS_SERIES(
      ERROR,
      "The prior of %s reads %s, which is @PerSeries. A shared parameter has one prior for all series: mark it @PerSeries too, or read only shared ones."),
  UNUSED_PARAMETER(
      ERROR,
      "Nothing uses the parameter %s. The data could say nothing about it, which usually means that a term is missing: use it in a method, or remove it."),
  WRONG_LENGTH(ERROR, "The length of %s is %s. It must be %s: change it."),
  ARGUMENT_RANGE(ERROR, "The %s of %s%s %s %s%s. It must be %s: %s."),
  NOT_A_NUMBER(ERROR, "The argument of %s %s %s%s, which gives NaN. It must lie in %s: %s."),
  COVARIANCE(
      ERROR,
      "The covariance of multivariateNormal %s%s. It must be symmetric and positive semi-definite: give variances positive priors, and keep correlations between -1 and 1."),
  PROBABILITY_SUM(
      ERROR,
      "These probabilities sum to %s%s. They must sum to 1: correct them, or divide each by their total."),
  INDEX_RANGE(
      ERROR,
      "The index into %s %s %s%s. It must be from 0 to %s: make the array longer, or keep the index within it."),
  PROPOSAL_SUPPORT(
      ERROR,
      "The transition can give %s, but the proposal %s. A proposal must be able to reach every state that the model can, or estimates are biased: propose from a wider family."),
  HIDDEN_RANDOMNESS(
      ERROR,
      "%s is random, but does not draw from the method's Rng. All randomness must, so that filters can follow it and a seed reproduces a run: return a distribution, or take an Rng argument in @Initial or @Transition."),
  FIELD_WRITE(
      ERROR,
      "%s writes to the field %s. Methods are called for many particles, in any order and from several threads, so they must change nothing outside: use a local variable, or put the value in the state."),
  STATE_ACCESSOR(
      ERROR,
      "%s() does not simply return its component. A state is stored through its accessors and rebuilt by its constructor, so this would change it: give the method another name."),
  UNUSED_CONSTANT(
      WARNING,
      "Nothing uses the @Fixed value %s. Setting it has no effect: use it in a method, or remove it."),
  INTEGER_DIVISION(
      WARNING,
      "%s divides integers, and its result is used as a real number. Java drops the fraction first: make one operand a double, or write Math.floorDiv if that is meant."),
  VARIANCE_AS_SD(
      WARNING,
      "To judge by names, %s is a %s. The scale that %s takes is a standard deviation: pass %s."),
  LABEL_SWITCHING(
      WARNING,
      "The %s regimes are alike in everything but their numbers. Chains can then swap them, which blurs every summary of a regime: mark %s @Ordered, or give each regime a prior of its own."),
  IMPROPER_POSTERIOR(
      WARNING,
      "%s has the improper prior @%s, and scales %s. The likelihood need not vanish as that noise does, so the posterior can be improper too: use a proper prior, such as @Prior.HalfNormal."),
  NARROW_PROPOSAL(
      WARNING,
      "The transition can give %s, but the proposal %s. Estimates are biased unless the observation rules out every state that is left out: make sure that it does, or propose from a wider family."),
  NAME_TAKEN(
      ERROR,
      "The class %s could not be written: %s. That name belongs to the generated class: rename the other class, or the model."),
  BODIES_UNREAD(
      NOTE,
      "This compiler does not show method bodies, so those of %s are called as written. Answers are the same, but slower, and fewer checks and algorithms apply: compile with javac to get them.");

  private final Diagnostic.Kind kind;
  private final String template;

  Problem(Diagnostic.Kind kind, String template) {
    this.kind = kind;
    this.template = template;
  }

  public Diagnostic.Kind kind() {
    return kind;
  }

  /** The name that messages, the manual and {@code @SuppressWarnings} use. */
  public String tag() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  String message(Object... details) {
    return "[statecraft:" + tag() + "] " + String.format(Locale.ROOT, template, details);
  }
}

package dev.statecraft.processor.internal.ir;

/** What an expression does. Operands of arithmetic already have the type that Java promotes to. */
public enum Op {
  CONSTANT(Form.SPECIAL, ""),
  /** A parameter, a datum or a component of the state; see {@link Input}. */
  INPUT(Form.SPECIAL, ""),
  /** A draw. Its operands are the condition under which it is made, then the family's arguments. */
  DRAW(Form.SPECIAL, ""),
  /** A standard normal variable. */
  NORMAL_NOISE(Form.SPECIAL, ""),
  /** A uniform variable on (0, 1). */
  UNIFORM_NOISE(Form.SPECIAL, ""),
  /** A condition that must hold, and the value to show if it does not. */
  CHECK(Form.SPECIAL, ""),
  /** A loop that all particles go round together; see {@link Loop}. */
  LOOP(Form.SPECIAL, ""),
  /** A loop's variable at the start of a turn. */
  CARRIED(Form.SPECIAL, ""),
  /** A loop's variable after the last turn. Its operands are the loop and the variable. */
  AFTER_LOOP(Form.SPECIAL, ""),
  /** A condition, the value if it holds, and the value if not. */
  SELECT(Form.SPECIAL, ""),
  /** An index, then the options. An index out of range gives one of them. */
  PICK(Form.SPECIAL, ""),
  /** An element of a stationary distribution: a constant index, then the matrix row by row. */
  STATIONARY(Form.SPECIAL, ""),
  /**
   * An element of a continuous-time chain's transition matrix: a constant index, the elapsed time,
   * then the rates. Both matrices are row by row.
   */
  MARKOV_JUMP(Form.SPECIAL, ""),
  CAST(Form.SPECIAL, ""),
  /** The third operand if the first is below the second, or else the fourth. Only in a plan. */
  IF_LESS(Form.SPECIAL, "ifLess"),
  IF_AT_MOST(Form.SPECIAL, "ifAtMost"),

  NEGATE(Form.PREFIX, "-"),
  NOT(Form.PREFIX, "!"),
  MULTIPLY(Form.INFIX, "*"),
  /** A whole divisor is never zero. */
  DIVIDE(Form.INFIX, "/"),
  REMAINDER(Form.INFIX, "%"),
  ADD(Form.INFIX, "+"),
  SUBTRACT(Form.INFIX, "-"),
  SHIFT_LEFT(Form.INFIX, "<<"),
  SHIFT_RIGHT(Form.INFIX, ">>"),
  SHIFT_RIGHT_UNSIGNED(Form.INFIX, ">>>"),
  LESS(Form.INFIX, "<"),
  AT_MOST(Form.INFIX, "<="),
  EQUAL(Form.INFIX, "=="),
  BIT_AND(Form.INFIX, "&"),
  BIT_XOR(Form.INFIX, "^"),
  BIT_OR(Form.INFIX, "|"),
  AND(Form.INFIX, "&&"),
  OR(Form.INFIX, "||"),

  EXP(Form.MATH, "exp"),
  EXPM1(Form.MATH, "expm1"),
  LOG(Form.MATH, "log"),
  LOG10(Form.MATH, "log10"),
  LOG1P(Form.MATH, "log1p"),
  SQRT(Form.MATH, "sqrt"),
  CBRT(Form.MATH, "cbrt"),
  POW(Form.MATH, "pow"),
  HYPOT(Form.MATH, "hypot"),
  SIN(Form.MATH, "sin"),
  COS(Form.MATH, "cos"),
  TAN(Form.MATH, "tan"),
  ASIN(Form.MATH, "asin"),
  ACOS(Form.MATH, "acos"),
  ATAN(Form.MATH, "atan"),
  ATAN2(Form.MATH, "atan2"),
  SINH(Form.MATH, "sinh"),
  COSH(Form.MATH, "cosh"),
  TANH(Form.MATH, "tanh"),
  TO_RADIANS(Form.MATH, "toRadians"),
  TO_DEGREES(Form.MATH, "toDegrees"),
  ABS(Form.MATH, "abs"),
  MIN(Form.MATH, "min"),
  MAX(Form.MATH, "max"),
  SIGNUM(Form.MATH, "signum"),
  COPY_SIGN(Form.MATH, "copySign"),
  FLOOR(Form.MATH, "floor"),
  CEIL(Form.MATH, "ceil"),
  RINT(Form.MATH, "rint"),
  ROUND(Form.MATH, "round"),
  FLOOR_DIV(Form.MATH, "floorDiv"),
  FLOOR_MOD(Form.MATH, "floorMod"),
  FMA(Form.MATH, "fma"),
  IEEE_REMAINDER(Form.MATH, "IEEEremainder"),

  LOG_GAMMA(Form.FORMULA, "logGamma"),
  LOG_GAMMA_RATIO(Form.FORMULA, "logGammaRatio"),
  DIGAMMA(Form.FORMULA, "digamma"),
  TRIGAMMA(Form.FORMULA, "trigamma"),
  LOG_BETA(Form.FORMULA, "logBeta"),
  LOG_FACTORIAL(Form.FORMULA, "logFactorial"),
  LOG_CHOOSE(Form.FORMULA, "logChoose");

  /** How an operation is written. */
  public enum Form {
    SPECIAL,
    PREFIX,
    INFIX,
    /** A method of {@code Math}. */
    MATH,
    /** A method of the runtime's {@code DensityMath}. */
    FORMULA
  }

  private final Form form;
  private final String symbol;

  Op(Form form, String symbol) {
    this.form = form;
    this.symbol = symbol;
  }

  public Form form() {
    return form;
  }

  /** Its operator or method name. */
  public String symbol() {
    return symbol;
  }

  /** Whether its value follows from its operands alone. */
  public boolean isFunction() {
    return form != Form.SPECIAL
        || this == SELECT
        || this == PICK
        || this == CAST
        || isElement()
        || isBlend();
  }

  public boolean isBlend() {
    return this == IF_LESS || this == IF_AT_MOST;
  }

  /** Whether it is a call that gives a {@code double}, and takes many instructions. */
  public boolean isCostly() {
    return switch (this) {
      case SQRT, TO_RADIANS, TO_DEGREES, ABS, MIN, MAX, SIGNUM, COPY_SIGN -> false;
      case FLOOR, CEIL, RINT, ROUND, FLOOR_DIV, FLOOR_MOD, FMA -> false;
      default -> form == Form.MATH || form == Form.FORMULA;
    };
  }

  /** Whether it is an element, by its first operand, of an array that the runtime works out. */
  public boolean isElement() {
    return this == STATIONARY || this == MARKOV_JUMP;
  }

  public boolean isRandom() {
    return this == DRAW || this == NORMAL_NOISE || this == UNIFORM_NOISE;
  }

  public boolean isComparison() {
    return this == LESS || this == AT_MOST || this == EQUAL;
  }

  /** How tightly Java binds it; higher is tighter. */
  public int precedence() {
    return switch (this) {
      case SELECT -> 1;
      case OR -> 2;
      case AND -> 3;
      case BIT_OR -> 4;
      case BIT_XOR -> 5;
      case BIT_AND -> 6;
      case EQUAL -> 7;
      case LESS, AT_MOST -> 8;
      case SHIFT_LEFT, SHIFT_RIGHT, SHIFT_RIGHT_UNSIGNED -> 9;
      case ADD, SUBTRACT -> 10;
      case MULTIPLY, DIVIDE, REMAINDER -> 11;
      case NEGATE, NOT, CAST -> 12;
      default -> 13;
    };
  }
}

import static dev.statecraft.dist.Distributions.*;
import static java.lang.Math.*;

import dev.statecraft.annotations.*;
import dev.statecraft.dist.*;

@StateSpaceModel
interface AnInterface {}
//< model-type: AnInterface is an interface.

@StateSpaceModel
enum AnEnum {}
//< model-type: AnEnum is an enum.

@StateSpaceModel
abstract class AbstractModel {}
//       ^ model-type: AbstractModel is abstract.

@StateSpaceModel
record GenericModel<T>(@Prior.Flat double a) {}
//< model-type: GenericModel is generic.

class Outer {
  @StateSpaceModel
  class InnerModel {}
//^ model-type: InnerModel is an inner class.

  @StateSpaceModel
  private record PrivateModel() {
//        ^ private: PrivateModel is private.
    @Initial Continuous start() { return normal(0, 1); }
    @Transition Continuous next(double x) { return normal(x, 1); }
    @Observation Continuous y(double x) { return normal(x, 1); }
  }
}

@StateSpaceModel
class PrivateMembers {
  @Prior.HalfNormal(sd = 1) private double sd;
//                                         ^ private: sd is private.
  @Initial private Continuous start() { return normal(0, sd); }
//                            ^ private: start is private.
  @Transition Continuous next(double x) { return normal(x, 1); }
  @Observation Continuous y(double x) { return normal(x, 1); }
}

@StateSpaceModel
record PrivateState() {
  private enum Regime { CALM, WILD }
//        ^ private: Regime is private.
  @Initial Regime start() { return Regime.CALM; }
  @Transition Regime next(Regime r) { return r; }
  @Observation Continuous y(Regime r) { return normal(r.ordinal(), 1); }
}

@StateSpaceModel
class StaticParameters {
  @Prior.HalfNormal(sd = 1) static double sd;
//                                        ^ static-parameter: sd is static.
  @Fixed(2) final double noise = 2;
//                       ^ static-parameter: noise is a constant.
  @Initial Continuous start() { return normal(noise, sd); }
  @Transition Continuous next(double x) { return normal(x, 1); }
  @Observation Continuous y(double x) { return normal(x, 1); }
}

@StateSpaceModel
class MisnamedArgument {
//< no-constructor: MisnamedArgument cannot be built from its parameters.
  @Prior.HalfNormal(sd = 1) final double sd;
  MisnamedArgument(double s) { sd = s; }
  @Initial Continuous start() { return normal(0, sd); }
  @Transition Continuous next(double x) { return normal(x, 1); }
  @Observation Continuous y(double x) { return normal(x, 1); }
}

record ForgotTheAnnotation(
    @Prior.HalfNormal(sd = 1) double sd,
//  ^ outside-model: @Prior.HalfNormal is outside a model.
    @Prior.Flat double mean) {
  @Initial Continuous start() { return normal(0, 1); }
  @Transition Continuous next(double x) { return normal(x, 1); }
  @Observation Continuous y(double x) { return normal(x, 1); }
}

class OnlyMethods {
  @Initial Continuous start() { return normal(0, 1); }
//^ outside-model: @Initial is outside a model.
  @Transition Continuous next(double x) { return normal(x, 1); }
  @Observation Continuous y(double x) { return normal(x, 1); }
}

@StateSpaceModel
record AnnotatedHelper() {
  @Initial Continuous start() { return normal(0, 1); }
  @Transition Continuous next(double x) { return normal(x, 1); }
  @Observation Continuous y(double x) { return normal(x, 1); }
  double season(@Time double t) { return sin(t); }
//              ^ outside-model: @Time is outside an annotated method.
}

@StateSpaceModel
record NameInUse() {
//< name-taken: The class NameInUseInference could not be written
  @Initial Continuous start() { return normal(0, 1); }
  @Transition Continuous next(double x) { return normal(x, 1); }
  @Observation Continuous y(double x) { return normal(x, 1); }
}

class NameInUseInference {}

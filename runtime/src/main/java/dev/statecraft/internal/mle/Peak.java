package dev.statecraft.internal.mle;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Where a search ended, and the shape of the log likelihood there.
 *
 * @param mcse the Monte Carlo standard error of the log likelihood
 * @param directions the principal axes in the free coordinates, if they were measured
 * @param remarks sentences for the user, which say why if it has not converged
 */
record Peak(
    SearchPoint point,
    double logLikelihood,
    double mcse,
    Optional<List<PrincipalDirection>> directions,
    Ending ending,
    List<String> remarks) {
  /** Why a search ended. */
  enum Ending {
    CONVERGED,
    UNSETTLED,
    UNBOUNDED
  }

  /** A point on the way, which stands if the time runs out. */
  static Peak passing(SearchPoint point, double logLikelihood, double mcse) {
    return new Peak(point, logLikelihood, mcse, Optional.empty(), Ending.UNSETTLED, List.of());
  }

  Peak remarking(String remark) {
    List<String> all = Stream.concat(remarks.stream(), Stream.of(remark)).toList();
    return new Peak(point, logLikelihood, mcse, directions, ending, all);
  }

  /** Says that the likelihood cannot be computed close to the estimate. */
  static String wall(Optional<String> fault) {
    return "The likelihood is zero or cannot be computed close to the estimate, so its maximum may"
        + " lie on an edge that the priors do not declare. Give the parameter a prior whose support"
        + " ends there."
        + fault.map(message -> " The model failed: " + message).orElse("");
  }
}

package dev.statecraft.internal.check;

import java.util.BitSet;
import java.util.Map;
import java.util.Optional;

/**
 * What one data set showed.
 *
 * @param varying the quantities that did not have one value throughout
 * @param run the draws of a chain that started at the truth, if one could be put there
 * @param moves the same for each of the user's moves alone
 */
record TrialEvidence(
    String method,
    boolean mixed,
    BitSet varying,
    RankMoments truth,
    Optional<RankMoments> run,
    Map<String, MoveDraws> moves) {
  /** Draws from the truth on, and the quantities that some of them changed. */
  record MoveDraws(RankMoments places, BitSet changed) {}
}

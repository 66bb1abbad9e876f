package dev.statecraft.internal.check;

import java.util.BitSet;
import java.util.Map;

/**
 * What one data set showed.
 *
 * @param varying the quantities that did not have one value throughout
 * @param run the draws of a chain that started at the truth
 * @param moves the same for each of the user's moves alone
 */
record Evidence(
    String method,
    boolean mixed,
    BitSet varying,
    Places truth,
    Places run,
    Map<String, Places> moves) {}

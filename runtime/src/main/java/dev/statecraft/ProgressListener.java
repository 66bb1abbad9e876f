package dev.statecraft;

/** Hears how far a run has come. Users implement this. */
@FunctionalInterface
public interface ProgressListener {
  /**
   * Called up to a few times a second.
   *
   * @param phase what the run is doing, in a word or two
   * @param fraction an estimate of how much of that phase is done, from 0 to 1
   */
  void progress(String phase, double fraction);
}

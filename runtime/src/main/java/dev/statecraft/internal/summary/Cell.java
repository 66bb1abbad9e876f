package dev.statecraft.internal.summary;

import dev.statecraft.internal.store.StoreReader;
import dev.statecraft.internal.store.StoreWriter;

/** What has been added for one variable at one time. */
sealed interface Cell permits LevelCell, SketchCell {
  /** Adds a value with a positive weight. */
  void add(double value, double weight);

  /** Adds all that a cell of the same class holds. */
  void merge(Cell other);

  /** A copy to ask questions of. */
  CellDistribution distribution();

  void write(StoreWriter out);

  void read(StoreReader in);
}

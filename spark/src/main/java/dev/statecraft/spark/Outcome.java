package dev.statecraft.spark;

import static java.util.Collections.emptyIterator;

import java.io.Serializable;
import java.util.Iterator;
import org.apache.spark.sql.Row;

/**
 * What became of a fit, as the executors hold it. Whatever is held or shuffled is a plain class of
 * arrays and strings, because Spark's Kryo serialiser takes neither records nor immutable lists.
 */
interface Outcome extends Serializable {
  enum Kind {
    CONVERGED,
    UNCONVERGED,
    FAILED
  }

  Kind kind();

  default Iterator<Row> summaries() {
    return emptyIterator();
  }

  default Iterator<Row> draws() {
    return emptyIterator();
  }

  default Iterator<Row> failures() {
    return emptyIterator();
  }
}

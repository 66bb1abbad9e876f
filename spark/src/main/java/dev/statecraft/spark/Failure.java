package dev.statecraft.spark;

import dev.statecraft.StatecraftException;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** A series or a chain that gave no draws. */
final class Failure implements Outcome {
  private static final long serialVersionUID = 1L;

  static final StructType COLUMNS =
      new StructType()
          .add("id", DataTypes.StringType)
          .add("chain", DataTypes.IntegerType)
          .add("error", DataTypes.StringType, false);

  private final @Nullable String id;
  private final @Nullable Integer chain;
  private final String message;

  private Failure(@Nullable String id, @Nullable Integer chain, String message) {
    this.id = id;
    this.chain = chain;
    this.message = message;
  }

  static Failure ofSeries(@Nullable String id, String message) {
    return new Failure(id, null, message);
  }

  static Failure ofChain(int number, String message) {
    return new Failure(null, number, message);
  }

  /** Statecraft's own messages are complete. Any other needs its type and its place. */
  static String describe(Throwable thrown) {
    StackTraceElement[] frames = thrown.getStackTrace();
    boolean refusedOption =
        thrown instanceof IllegalArgumentException
            && frames.length > 0
            && frames[0].getClassName().startsWith("dev.statecraft.internal.");
    if (thrown instanceof StatecraftException || refusedOption) {
      return String.valueOf(thrown.getMessage());
    }
    return thrown + (frames.length == 0 ? "" : ", at " + frames[0]);
  }

  @Override
  public Kind kind() {
    return Kind.FAILED;
  }

  @Override
  public Iterator<Row> failures() {
    return List.of(RowFactory.create(id, chain, message)).iterator();
  }
}

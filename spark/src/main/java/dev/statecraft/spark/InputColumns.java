package dev.statecraft.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.unix_micros;

import dev.statecraft.DataException;
import dev.statecraft.spi.Spellings;
import dev.statecraft.spi.Structure;
import dev.statecraft.spi.ValueType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.BooleanType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.DateType;
import org.apache.spark.sql.types.NullType;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.TimestampNTZType;
import org.apache.spark.sql.types.TimestampType;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/**
 * Finds a model's columns in a Dataset and checks their types, on the driver. A row's cells are the
 * model's columns and then, if it has no time column, the one that gives the order.
 */
final class InputColumns {
  private final List<StructField> fields;
  private final Dataset<Row> data;
  private final List<Column> cells = new ArrayList<>();
  private final RowReader reader;

  InputColumns(Dataset<Row> given, Structure structure, @Nullable String order) {
    fields = List.of(given.schema().fields());
    // By place, since Spark would read a dot or a backtick in a name as syntax.
    data =
        given.toDF(
            IntStream.range(0, fields.size()).mapToObj(InputColumns::alias).toArray(String[]::new));
    int time = structure.timeColumn().orElse(-1);
    for (int c = 0; c < structure.columns().size(); c++) {
      Structure.Column column = structure.columns().get(c);
      int place = find(column.name(), structure.name() + " needs");
      cells.add(c == time ? times(place) : values(place, column.type()));
    }
    int key = keyPlace(structure, order);
    if (time < 0) {
      cells.add(times(key));
    }
    reader = new RowReader(fields.get(key).name(), type(key) instanceof TimestampType);
  }

  RowReader reader() {
    return reader;
  }

  JavaRDD<Object[]> cells() {
    return data.select(cells.toArray(Column[]::new)).javaRDD().map(row -> first(row, row.size()));
  }

  JavaPairRDD<String, Object[]> cellsById(String idColumn) {
    List<Column> all = new ArrayList<>(cells);
    all.add(ids(idColumn));
    int last = cells.size();
    return data.select(all.toArray(Column[]::new))
        .javaRDD()
        .mapToPair(row -> new Tuple2<>(row.getString(last), first(row, last)));
  }

  /** The length of each series. It takes a pass over the one column. */
  Map<String, Long> rowsById(String idColumn) {
    return data.select(ids(idColumn))
        .javaRDD()
        .filter(row -> !row.isNullAt(0))
        .map(row -> row.getString(0))
        .countByValue();
  }

  private int keyPlace(Structure structure, @Nullable String order) {
    if (structure.timeColumn().isEmpty()) {
      if (order == null) {
        throw new DataException(
            structure.name()
                + " has no time column, and Spark keeps rows in no order. Name the column that"
                + " gives their order, with orderBy");
      }
      return find(order, "orderBy names");
    }
    String time = structure.columns().get(structure.timeColumn().getAsInt()).name();
    int place = find(time, structure.name() + " needs");
    if (order != null && find(order, "orderBy names") != place) {
      throw new DataException(
          "%s takes its rows in the order of %s, so they cannot be ordered by %s"
              .formatted(structure.name(), time, order));
    }
    return place;
  }

  private Column ids(String name) {
    int place = find(name, "the ids need");
    DataType type = type(place);
    // The text of a fraction or a timestamp, and so its seed, would depend on Java or the session.
    boolean whole =
        type instanceof NumericType
            && !type.equals(DataTypes.DoubleType)
            && !type.equals(DataTypes.FloatType);
    require(
        whole
            || type instanceof StringType
            || type instanceof DateType
            || type instanceof BooleanType,
        place,
        "text, whole numbers, dates or booleans");
    return col(alias(place)).cast(DataTypes.StringType);
  }

  private Column values(int place, ValueType wanted) {
    DataType type = type(place);
    boolean text = type instanceof StringType || type instanceof NullType;
    switch (wanted.kind()) {
      case REAL, INTEGER -> require(text || type instanceof NumericType, place, "numbers or text");
      case BOOLEAN ->
          require(
              text || type instanceof NumericType || type instanceof BooleanType,
              place,
              "booleans, numbers or text");
      case ENUM -> require(text, place, "text, one of " + String.join(", ", wanted.levels()));
    }
    return col(alias(place));
  }

  /** Dates travel as text and instants as counts, so that no JVM's zone or calendar moves them. */
  private Column times(int place) {
    DataType type = type(place);
    Column column = col(alias(place));
    if (type instanceof DateType || type instanceof TimestampNTZType) {
      return column.cast(DataTypes.StringType);
    }
    if (type instanceof TimestampType) {
      return unix_micros(column);
    }
    require(
        type instanceof NumericType || type instanceof StringType,
        place,
        "numbers, dates, timestamps or text");
    return column;
  }

  private void require(boolean suits, int place, String wanted) {
    if (!suits) {
      throw new DataException(
          "the column %s has the type %s, but it must hold %s"
              .formatted(fields.get(place).name(), type(place).simpleString(), wanted));
    }
  }

  private int find(String name, String who) {
    List<Integer> found = places(name, UnaryOperator.identity());
    if (found.isEmpty()) {
      found = places(name, Spellings::fold);
    }
    if (found.size() != 1) {
      throw new DataException(
          "%s the column %s, but the data have %s. Their columns are %s"
              .formatted(
                  who,
                  name,
                  found.isEmpty() ? "none of that name" : found.size() + " of that name",
                  String.join(", ", fields.stream().map(StructField::name).toList())));
    }
    return found.get(0);
  }

  private List<Integer> places(String name, UnaryOperator<String> spelling) {
    return IntStream.range(0, fields.size())
        .filter(place -> spelling.apply(fields.get(place).name()).equals(spelling.apply(name)))
        .boxed()
        .toList();
  }

  private DataType type(int place) {
    return fields.get(place).dataType();
  }

  private static String alias(int place) {
    return "c" + place;
  }

  private static Object[] first(Row row, int count) {
    return IntStream.range(0, count).mapToObj(row::get).toArray();
  }
}

package dev.statecraft.internal.summary;

import dev.statecraft.internal.store.StoreReader;
import dev.statecraft.internal.store.StoreWriter;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** A mixture of draws and normal distributions: its exact moments, and a sketch of its shape. */
final class SketchCell implements Cell {
  /** How many points stand for the log-normal parts, where there are others too. */
  private static final int SLICES = 256;

  private final int points;
  private final boolean whole;
  private final MixtureMoments moments = new MixtureMoments();
  private @Nullable QuantileDigest digest;
  private @Nullable NormalMixture normals;

  /** The logarithms of the parts that are log-normal. */
  private @Nullable SketchCell logs;

  SketchCell(int points, boolean whole) {
    this.points = points;
    this.whole = whole;
  }

  @Override
  public void add(double value, double weight) {
    moments.add(value, 0, weight);
    digest().addAtom(value, weight);
  }

  void addNormal(double mean, double variance, double weight) {
    if (variance > 0) {
      moments.add(mean, variance, weight);
      place(mean, variance, weight);
    } else {
      add(mean, weight);
    }
  }

  void addLogNormal(double meanLog, double varianceLog, double weight) {
    double mean = StrictMath.exp(meanLog + varianceLog / 2);
    moments.add(mean, mean * mean * StrictMath.expm1(varianceLog), weight);
    logs().addNormal(meanLog, varianceLog, weight);
  }

  @Override
  public void merge(Cell cell) {
    SketchCell other = (SketchCell) cell;
    moments.add(other.moments);
    if (other.digest != null) {
      digest().merge(other.digest);
    }
    if (other.logs != null) {
      logs().merge(other.logs);
    }
    if (other.normals != null) {
      for (MixtureMoments part : other.normals.parts()) {
        place(part.mean, part.variance, part.weight);
      }
    }
  }

  @Override
  public CellDistribution distribution() {
    if (moments.weight == 0) {
      return new Settled(Double.NaN, Double.NaN, probability -> Double.NaN);
    }
    return new Settled(moments.mean, Math.sqrt(moments.variance), quantiles());
  }

  @Override
  public void write(StoreWriter out) {
    moments.write(out);
    out.integer((digest == null ? 0 : 1) + (normals == null ? 0 : 2) + (logs == null ? 0 : 4));
    if (digest != null) {
      digest.write(out);
    }
    if (normals != null) {
      normals.write(out);
    }
    if (logs != null) {
      logs.write(out);
    }
  }

  @Override
  public void read(StoreReader in) {
    moments.read(in);
    int present = in.integer();
    digest = (present & 1) == 0 ? null : QuantileDigest.read(in, points);
    normals = (present & 2) == 0 ? null : NormalMixture.read(in);
    logs = null;
    if ((present & 4) != 0) {
      logs().read(in);
    }
  }

  private DoubleUnaryOperator quantiles() {
    if (digest == null && normals == null && logs != null) {
      return logs.quantiles().andThen(StrictMath::exp);
    }
    if (digest == null && normals != null && logs == null) {
      return normals.copy()::quantile;
    }
    QuantileDigest all = new QuantileDigest(points);
    all.merge(digest());
    if (normals != null) {
      normals
          .parts()
          .forEach(part -> NormalSlices.spread(part.mean, part.variance, part.weight, all));
    }
    if (logs != null) {
      DoubleUnaryOperator ofLogs = logs.quantiles();
      for (int slice = 0; slice < SLICES; slice++) {
        double value = StrictMath.exp(ofLogs.applyAsDouble((slice + 0.5) / SLICES));
        all.addCluster(value, logs.moments.weight / SLICES);
      }
    }
    all.settle();
    return whole ? probability -> Math.rint(all.quantile(probability)) + 0.0 : all::quantile;
  }

  private void place(double mean, double variance, double weight) {
    if (normals == null) {
      normals = new NormalMixture();
    }
    if (weight > 0 && !normals.accept(mean, variance, weight)) {
      NormalSlices.spread(mean, variance, weight, digest());
    }
  }

  private SketchCell logs() {
    if (logs == null) {
      logs = new SketchCell(points, false);
    }
    return logs;
  }

  private QuantileDigest digest() {
    if (digest == null) {
      digest = new QuantileDigest(points);
    }
    return digest;
  }

  private record Settled(@Override double mean, @Override double sd, DoubleUnaryOperator quantiles)
      implements CellDistribution {
    @Override
    public double quantile(double probability) {
      return quantiles.applyAsDouble(probability);
    }
  }
}

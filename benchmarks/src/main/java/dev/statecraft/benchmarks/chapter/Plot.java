package dev.statecraft.benchmarks.chapter;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.DefaultXYDataset;

/** One plot of lines and dots. */
final class Plot {
  /** Okabe and Ito's colours, which the colour-blind can tell apart. */
  private static final int[] COLOURS = {0x000000, 0xD55E00, 0x009E73, 0x0072B2, 0x56B4E9};

  private static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);

  private final String title;
  private final DefaultXYDataset data = new DefaultXYDataset();
  private final XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
  private final XYPlot plot;
  private int colours;

  Plot(String title, String xLabel, String yLabel) {
    this.title = title;
    this.plot = new XYPlot(data, linear(xLabel), linear(yLabel), renderer);
    renderer.setDrawSeriesLineAsPath(true);
    renderer.setDrawOutlines(false);
  }

  Plot yRange(double lower, double upper) {
    plot.getRangeAxis().setRange(lower, upper);
    return this;
  }

  Plot line(String name, double[] x, double[] y) {
    int series = data.getSeriesCount();
    data.addSeries(name, new double[][] {x, y});
    renderer.setSeriesPaint(series, new Color(COLOURS[colours++]));
    renderer.setSeriesStroke(
        series,
        new BasicStroke(x.length > 50 ? 1 : 2, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
    return this;
  }

  /** Values against their place, counted from 1. Points within a flat stretch are left out. */
  Plot trace(String name, double[] y) {
    int[] corners =
        IntStream.range(0, y.length)
            .filter(i -> i == 0 || i == y.length - 1 || y[i] != y[i - 1] || y[i] != y[i + 1])
            .toArray();
    return line(
        name,
        IntStream.of(corners).mapToDouble(i -> i + 1).toArray(),
        IntStream.of(corners).mapToDouble(i -> y[i]).toArray());
  }

  Plot dots(String name, double[] x, double[] y) {
    int series = data.getSeriesCount();
    renderer.setSeriesLinesVisible(series, false);
    renderer.setSeriesShapesVisible(series, true);
    renderer.setSeriesShape(series, new Rectangle2D.Double(-1.5, -1.5, 3, 3));
    return line(name, x, y);
  }

  /** Large dots in the colour of the last line, for the figures that it is compared with. */
  Plot beside(double[] x, double[] y) {
    int series = data.getSeriesCount();
    colours--;
    dots("beside " + series, x, y);
    renderer.setSeriesShape(series, new Ellipse2D.Double(-3.5, -3.5, 7, 7));
    renderer.setSeriesVisibleInLegend(series, false);
    return this;
  }

  JFreeChart chart() {
    plot.setBackgroundPaint(Color.WHITE);
    plot.setDomainGridlinesVisible(false);
    plot.setRangeGridlinePaint(new Color(0xDDDDDD));
    plot.setRangeGridlineStroke(new BasicStroke(1));
    JFreeChart chart =
        new JFreeChart(title, TEXT.deriveFont(Font.BOLD), plot, data.getSeriesCount() > 1);
    chart.setBackgroundPaint(Color.WHITE);
    chart.setPadding(new RectangleInsets(6, 2, 2, 10));
    if (chart.getLegend() != null) {
      chart.getLegend().setItemFont(TEXT);
      chart.getLegend().setItemLabelPadding(new RectangleInsets(2, 2, 2, 8));
    }
    return chart;
  }

  private static NumberAxis linear(String label) {
    NumberAxis axis = new NumberAxis(label);
    axis.setAutoRangeIncludesZero(false);
    axis.setLabelFont(TEXT);
    axis.setTickLabelFont(TEXT);
    axis.setLowerMargin(0.02);
    axis.setUpperMargin(0.02);
    return axis;
  }
}
